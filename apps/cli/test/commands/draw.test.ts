import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { drawMaze, parseMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { BOX, call, folder, save, shell } from "../support.js";

const box = save("box.json", BOX);
const picture = (options, text = JSON.stringify(BOX)) => `${drawMaze(parseMaze(text), options).trimEnd()}\n`;

test("the flags reach the picture", async () => {
  const { out } = await call([
    "draw",
    box,
    "--legs",
    "4",
    "--width",
    "500",
    "--y-down",
    "--direction",
    "2,1",
  ]);
  expect(out).toBe(picture({ legs: 4, width: 500, yDown: true, direction: [2, 1] }));
});

test("a failure leaves the old picture as it was", async () => {
  const file = save("kept.svg", "old");
  expect((await call(["draw", box, "--direction", "0,0", "-o", file])).status).toBe(1);
  expect(readFileSync(file, "utf8")).toBe("old");
});

test.each([
  "draw maze -o maze",
  "draw - -o maze < maze",
  "draw /dev/stdin -o ./maze < maze",
  "draw maze -o /dev/stdout >> maze",
])("`%s` leaves the maze as it was", (line) => {
  const maze = save("maze", BOX);
  expect(shell(`mirror-maze ${line}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("replace the maze"),
  });
  expect(JSON.parse(readFileSync(maze, "utf8"))).toEqual(BOX);
});

test.each(["a.jpg", "a.pdf", "a.svg.gz", "a.json"])("-o %s is refused", async (name) => {
  const { status, err } = await call(["draw", box, "-o", join(folder, name)]);
  expect([status, err, existsSync(join(folder, name))]).toEqual([
    2,
    expect.stringContaining(".svg or .png"),
    false,
  ]);
});

test.each([
  [{ lamp: { start: [1, 1] } }, "--most 50", { show: "light", most: 50 }],
  [{ lamp: { start: [1, 1] } }, "--direction 30deg --horizon 9", { direction: "30deg", horizon: 9 }],
  [
    { beam: { from: [1, 1], to: [1, 2], direction: [1, 0] } },
    "--direction 2,1",
    { show: "beam", direction: [2, 1] },
  ],
  [{}, "--from 1,1 --to 1,2 --direction 2,1", { show: "beam", from: [1, 1], to: [1, 2], direction: [2, 1] }],
  [{}, "--show bands --direction 2,1", { show: "bands", direction: [2, 1] }],
  [{ ray: BOX.ray }, "--show density --direction 1,1e20", { show: "density", direction: [1, "1e20"] }],
  [{ ray: BOX.ray }, "--start 1,1 --within 9", { show: "light", start: [1, 1], within: 9 }],
  [{ ray: BOX.ray }, "--start 1,1 --first 2", { show: "shots", start: [1, 1], first: 2 }],
  [{ ray: BOX.ray }, "--start 1,1 --show shots --bounces 1", { show: "shots", start: [1, 1], bounces: 1 }],
])("the file's light %j with `%s` chooses the picture", async (light, flags, options) => {
  const text = JSON.stringify({ polygons: BOX.polygons, targets: [[3, 2]], ...light });
  expect((await call(["draw", "-", ...flags.split(" ")], text)).out).toBe(picture(options, text));
});

test("--rays draws a ray for each line, and nothing if a line is bad", async () => {
  const list = save("fan.txt", "1 1 2 1\n1 2 30deg\n");
  const rays = [
    { start: [1, 1], direction: [2, 1] },
    { start: [1, 2], direction: "30deg" },
  ];
  expect((await call(["draw", box, "--rays", list, "--legs", "3"])).out).toBe(picture({ rays, legs: 3 }));
  expect(await call(["draw", box, "--rays", save("bad.txt", "1 1 2 1\n1 2 x 1\n")])).toMatchObject({
    status: 1,
    out: "",
    err: expect.stringMatching(/bad\.txt:2/),
  });
  for (const flags of [
    ["-o", list],
    ["--horizon", "3"],
    ["--show", "light"],
  ]) {
    expect((await call(["draw", box, "--rays", list, ...flags])).err).toMatch(/rays/);
  }
});
