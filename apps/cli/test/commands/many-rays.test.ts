import { expect, test } from "vitest";
import { BOX, call, save } from "../support.js";

const box = save("box.json", BOX);
const run = async (line) => (await call(line.split(" ").map((word) => (word === "BOX" ? box : word)))).out;
const json = async (line) => JSON.parse(await run(`${line} --json`));

// The target's images nearest the start are at (3, 1), (3, -1) and (-3, 1).
const AIM = "aim BOX --start 1,1 --target 3,1";

test("each bound of aim reaches the library", async () => {
  const directions = async (bound) =>
    (await json(`${AIM} ${bound}`)).shots.map(({ direction }) => direction.join());
  expect(await directions("--bounces 0")).toEqual(["1,0"]);
  expect(await directions("--within sqrt(8)")).toEqual(["1,0", "1,-1"]);
  expect(await directions("--first 3")).toEqual(["1,0", "1,-1", "-1,0"]);
  expect(await json(`${AIM} --within 4 --count`)).toEqual({
    counts: ["3"],
    shares: { absorbed: "0", escaped: "0", undecided: "1" },
  });
});

test("aim lists echoes that pass the target, with their paths", async () => {
  expect((await json(`${AIM} --bounces 1 --count --each-target`)).counts).toEqual(["5"]);
  expect(await run(`${AIM} --first 2 --paths`)).toMatch(
    /segments +0\n +points +\(1, 1\) \(2, 0\) \(3, 1\)\n +arrival +\(1, 1\)/,
  );
});

test("aim says when there is nothing to hit", async () => {
  expect(await run("aim BOX --start 1,1 --target 99,1 --first 1")).toMatch(/^no shot exists.*sealed off/);
  expect(await run(`${AIM} --first 1`)).toMatch(/^1 shot reaches.*length 2, 0 bounces, direction \(1, 0\)/s);
  expect(await run("aim BOX --within 5")).toMatch(/^the maze has no target/);
});

test("the flags replace parts of the file's beam", async () => {
  const screen = save("screen.json", {
    segments: [{ from: [5, 0], to: [5, 1], left: "wall" }],
    beam: { from: [0, 0], to: [0, 2], direction: [1, 0] },
  });
  const shares = async (flags) =>
    (await json(`beam ${screen} ${flags}`)).parts.map(({ fate, share }) => `${fate} ${share}`);
  expect(await shares("--to 0,3")).toEqual(["absorbed 1/3", "escaped 2/3"]);
  expect(await shares("--from 0,1-sqrt(2) --digits 4")).toEqual(["absorbed 0.4142", "escaped 0.5858"]);
  expect(await shares("--direction 180deg")).toEqual(["escaped 1"]);
  expect(await run(`beam ${screen} --to 0,1e9`)).toMatch(
    /about 1.00e-7% .* segment 0.*over 99.9% .* \(1, 0\)/s,
  );
});

test("the bands of a box fill it in each of four directions", async () => {
  const { bands } = await json("bands BOX --direction 2,1");
  expect(bands.reduce((sum, { area }) => sum + Number(area), 0)).toBe(4 * 7 * 4);
});

test.each(["beam BOX --from 1,1 --to 1,2", "bands BOX"])("`%s` says what is undecided", async (line) => {
  expect(await run(`${line} --direction 1000,1001 --horizon 100`)).toMatch(
    /undecided: .*may or may not.*--horizon/s,
  );
});

test("--start moves a lamp, which keeps its range", async () => {
  const lamp = { start: [5, 3], range: { facing: [-1, 0], degrees: 20 } };
  const { shots } = await json(`${AIM.replace("BOX", save("lamp.json", { ...BOX, lamp }))} --first 1`);
  expect(shots[0].direction).toEqual(["-1", "0"]);
});
