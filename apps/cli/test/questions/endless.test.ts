import { expect, test } from "vitest";
import { progressOf } from "../../src/lists/files.js";
import { BOX, call, save } from "../support.js";

const box = save("box.json", BOX);
const irrational = ["--direction", "1,sqrt(2)"];

test("a ray that is proved endless never ends, and the answer says why", async () => {
  expect((await call(["trace", box, ...irrational])).out).toMatch(/^never ends: .*shifts never cancel/s);
  const endless = async (...flags) =>
    JSON.parse((await call(["trace", box, ...irrational, "--horizon", "9", "--json", ...flags])).out).endless;
  expect([await endless(), await endless("--prove")]).toEqual([undefined, true]);
});

test("bands says how much light never closes", async () => {
  const { out } = await call(["bands", box, ...irrational]);
  expect(out).toContain("never closes: an area of 112 is proved");
  expect(out).not.toMatch(/undecided|--horizon/);
});

test("an undecided answer says when a far horizon would be cheap", async () => {
  const triangle = { polygons: [{ points: ["00", "40", "03"].map((point) => [...point]) }] };
  const ray = ["--start", "1,1", "--direction", "20,27", "--horizon", "9000", "--digits", "6"];
  const { out } = await call(["trace", save("triangle.json", triangle), ...ray]);
  expect(out).toContain("a far horizon would be cheap");
});

test("a default horizon that may take long is warned of once, unless the ray ends at once", () => {
  const warnings = [];
  const hear = progressOf("room.json", { warn: (text) => warnings.push(text), progress() {} });
  hear({ phase: "reducing", work: 900, expectedWork: 1e5 });
  hear({ phase: "stepping", work: 256, expectedWork: 1e8 });
  expect(warnings).toEqual([]);
  for (const phase of ["reducing", "inducing"]) hear({ phase, work: 900, expectedWork: 1e8 });
  expect(warnings).toEqual([expect.stringMatching(/^room.json: .*--horizon/)]);
});
