import { expect, test } from "vitest";
import { BOX, call, save } from "../support.js";

const box = save("box.json", BOX);
const readable = async (maze, ...flags) =>
  (await call(["trace", "-", ...flags], typeof maze === "string" ? maze : JSON.stringify(maze))).out;

test("a grid's answer gives its legend, and the row and column", async () => {
  const text = await readable(">.\\\n...\n..o\n", "--legend", "o=wall");
  expect(text).toContain("(2, 3/2): between rows 1 and 2, column 2\n  direction  (0, 1): down\n");
  expect(text).toMatch(/legend .*'\\' diagonal mirror, 'o' wall block/);
});

test("a ray that leaves at once from a segment is told of --meet-start", async () => {
  const outwards = [BOX, "--start", "1,0", "--direction", "1,-1"];
  expect(await readable(...outwards)).toMatch(/^escaped.*starts on segment 0.*--meet-start/s);
  expect(await readable(...outwards, "--meet-start")).toMatch(/^corner/);
  expect(await readable(BOX, "--start", "-1,0", "--direction", "-1,0")).not.toContain("--meet-start");
});

test("undecided is no error, and says nothing of what comes later", async () => {
  const { status, out } = await call([
    "trace",
    box,
    "--horizon",
    "2",
    "--each-target",
    "--target",
    "3,3",
    "--target",
    "1,3",
  ]);
  expect([status, out]).toEqual([
    0,
    expect.stringMatching(/^undecided: .* 2 bounces, and may or may not.*--horizon/s),
  ]);
  expect(out).toMatch(/target 0: after 0 bounces, at time 3\n +target 1: not within the horizon/);
  expect(out).not.toMatch(/never|for ever/);
});

test("a near miss is named, and --snap mends it", async () => {
  const askew = {
    ...BOX,
    polygons: [
      {
        points: [
          [0, 0],
          [7, 0],
          [7.0001, 4],
          [0, 4],
        ],
      },
    ],
  };
  const ray = ["--start", "1,1/2", "--horizon", "50"];
  expect(await readable(askew, ...ray)).toMatch(/^undecided.*Segment 1 is 0\.0014\d* degrees.*--snap/s);
  expect(await readable(askew, ...ray, "--snap", "1")).toMatch(/^periodic.* 22 bounces/);
});
