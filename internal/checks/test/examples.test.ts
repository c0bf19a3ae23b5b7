import { parseMaze, trace, tracePath } from "@mirror-maze/maze";
import { drawMaze } from "@mirror-maze/maze/draw";
import * as real from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { listFiles, readText } from "../src/repository.js";

const GOOGOL = 10n ** 100n;
const example = (name) => parseMaze(readText(`examples/${name}.json`));
const coordinates = ({ point }) => point.map(String);

const claims = {
  box(maze) {
    expect(trace(maze)).toMatchObject({ fate: "corner", bounces: 9n });
    expect(coordinates(trace(maze))).toEqual(["0", "4"]);
  },
  corridor(maze) {
    expect(trace(maze)).toMatchObject({ fate: "escaped", bounces: GOOGOL });
  },
  googol(maze) {
    const { fate, bounces } = trace(maze);
    expect(fate).toBe("corner");
    expect(bounces).toBeGreaterThan(GOOGOL);
    const [x, y] = maze.ray.direction.map(({ numerator }) => numerator);
    // Only consecutive Fibonacci numbers solve this.
    expect((y * y - x * y - x * x) ** 2n).toBe(1n);
  },
  hexagonal(maze) {
    const { fate, point, direction } = trace(maze);
    const [x, y] = point.map((value) => value.toNumber());
    const heightAtDoor = y + ((4 - x) * Number(direction[1])) / Number(direction[0]);
    expect([maze.lattice, fate, maze.ray.start[0].toNumber()]).toEqual(["triangular", "escaped", -4]);
    expect([direction[0] > 0n, Math.floor(heightAtDoor)]).toEqual([true, -2]);
  },
  "one-way"(maze) {
    expect(maze.segments.filter(({ left, right }) => left === right)).toEqual([]);
    expect(trace(maze)).toMatchObject({ fate: "absorbed", bounces: 8n });
    expect(trace(maze).point).toEqual(tracePath(maze).atBounce(1).point);
  },
  periodic(maze) {
    expect(trace(maze)).toMatchObject({ fate: "periodic", bounces: 56n });
  },
  "reflecting-corners"(maze) {
    const path = tracePath(maze);
    const places = Array.from({ length: Number(path.outcome.bounces) }, (_, k) => path.atBounce(k + 1));
    const bouncesAt = (corner) => places.filter(({ point }) => `${point}` === corner).length;
    expect([path.outcome.fate, bouncesAt("0,0"), bouncesAt("12,0")]).toEqual(["periodic", 2, 4]);
    expect(trace({ ...maze, corners: "stop" }).fate).toBe("corner");
  },
  tokarsky(maze) {
    expect(trace(maze).fate).toBe("target");
    expect(coordinates(trace(maze))).toEqual(["6", "3/2"]);
    const dark = { ...maze, targets: maze.targets.slice(0, 1) };
    expect(`${dark.targets}`).toBe("6,2");
    for (let x = -9; x <= 9; x++) {
      for (const y of [-7, -1, 2, 5]) expect(trace(dark, { direction: [x, y] }).fate).not.toBe("target");
    }
  },
};

/** Mazes off the lattices, and the other kinds of file. */
const fileClaims = {
  "gallery.svg"(text) {
    const maze = real.parseMaze(text, { walls: "red" });
    const { fate, segments } = real.trace(maze, { start: [10, 10], direction: [7, 3] });
    expect([maze.segments.length, fate, `${maze.segments[segments[0]].from}`]).toEqual([
      7 + 3 * 4,
      "absorbed",
      "0,30",
    ]);
  },
  "glued-octagon.json"(text) {
    const { fate, bounces, time } = real.trace(real.parseMaze(text));
    expect([fate, bounces, time.equals(real.Real.parse("3 + 2*sqrt(2)"))]).toEqual(["periodic", 5n, true]);
  },
  "l-room.txt"(text) {
    expect(coordinates(trace(parseMaze(text), { start: [1, 1], direction: [1, 1] }))).toEqual(["3", "3"]);
  },
  "laser-puzzle.txt"(text) {
    expect(trace(parseMaze(text))).toMatchObject({ fate: "target", bounces: 6n });
  },
  "octagon.json"(text) {
    expect(real.trace(real.parseMaze(text))).toMatchObject({
      fate: "undecided",
      bounces: GOOGOL,
      endless: true,
    });
  },
  "pentagon.json"(text) {
    expect(real.trace(real.parseMaze(text))).toMatchObject({ fate: "periodic", bounces: 4200n });
  },
  "portal-puzzle.json"(text) {
    const { fate, hits } = real.trace(real.parseMaze(text), { hits: true });
    // Three mirrors, and one segment of each portal.
    expect([fate, hits.slice(0, 7).join("")]).toEqual(["target", "1101101"]);
  },
  "right-triangle.json"(text) {
    const outcome = real.trace(real.parseMaze(text));
    expect(outcome).toMatchObject({ fate: "undecided", fewDirections: true });
  },
  "screens.csv"(text) {
    const outcome = trace(parseMaze(text), { start: [0, 0], direction: [1, 0] });
    expect(outcome).toMatchObject({ fate: "escaped", bounces: 4n, direction: [1n, 0n] });
  },
  "staircase.json"(text) {
    expect(trace(parseMaze(text))).toMatchObject({ fate: "absorbed", bounces: 2n * 5n });
  },
  "wind-tree.json"(text) {
    const { point } = real.tracePath(real.parseMaze(text)).atBounce(10n ** 60n);
    const exponent = Math.log10(Math.hypot(...point.map((part) => part.toNumber()))) / 60;
    // A random walk would give 1/2, and a ray that drifts 1.
    expect(Math.abs(exponent - 2 / 3)).toBeLessThan(0.1);
  },
};

test("every example has a claim here", () => {
  const files = [...Object.keys(claims).map((name) => `${name}.json`), ...Object.keys(fileClaims)];
  expect(listFiles("examples").sort()).toEqual(files.map((file) => `examples/${file}`).sort());
});

test.each(Object.keys(fileClaims))("%s holds the maze that it is meant to", (file) => {
  fileClaims[file](readText(`examples/${file}`));
});

test.each(Object.keys(claims))("%s has a name and does what its one-line description says", (name) => {
  const maze = example(name);
  expect(maze).toMatchObject({ name: expect.any(String), description: expect.stringMatching(/^.{20,110}$/) });
  claims[name](maze);
});

test("the README's picture is what drawMaze draws (--update redraws it)", async () => {
  await expect(drawMaze(example("googol"))).toMatchFileSnapshot("../../../docs/images/maze.svg");
});
