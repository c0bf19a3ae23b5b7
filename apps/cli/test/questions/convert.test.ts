import { expect, test } from "vitest";
import { BOX, call } from "../support.js";

const SVG = `<svg xmlns="http://www.w3.org/2000/svg">
  <line x1="4" y1="0" x2="6" y2="2" stroke="black"/>
  <line x1="0" y1="5" x2="9" y2="5" stroke="red"/>
  <circle id="sun" r="1"/>
</svg>`;

test.each([
  ["a grid", "S.\\\n...\n..x\n", "--direction 0deg", "target"],
  ["a drawing", SVG, "--walls red --ignore #sun --start 0,1 --direction 1,0", "absorbed"],
  ["points", "0 0\n7 0\n7 4\n0 4\n", "--start 1,0 --direction 1,-1 --meet-start --corners graze", "periodic"],
  ["segments", "0 0 1 sqrt(3)\n", "--start 0,1 --direction -30deg --target 9,9", "escaped"],
])("%s becomes a maze file that traces as it does with the same flags", async (_, text, line, fate) => {
  const flags = line.split(" ");
  const { out: file } = await call(["convert", "-", ...flags], text);
  const direct = await call(["trace", "-", "--json", ...flags], text);
  expect(JSON.parse(direct.out).fate).toBe(fate);
  expect(await call(["trace", "-", "--json"], file)).toEqual(direct);
});

test("a name stays text on a terminal, and reads back the same", async () => {
  const name = "\x9b2J\u202e";
  const { out } = await call(["convert", "-"], JSON.stringify({ ...BOX, name }));
  expect([out.includes("\\u009b2J\\u202e"), JSON.parse(out)]).toMatchObject([true, { name, version: 1 }]);
});

test("a direction with no start is refused, not dropped", async () => {
  expect(await call(["convert", "-", "--direction", "1,1"], "{}")).toMatchObject({
    status: 1,
    err: expect.stringContaining("--start"),
  });
});
