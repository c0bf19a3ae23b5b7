import { readFileSync } from "node:fs";
import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";
import { aim, createMaze, parseMaze } from "../dist/real.js";

const tokarsky = parseMaze(readFileSync(new URL("../../../examples/tokarsky.json", import.meta.url)));
const cell = parseMaze("###\n#X#\n###\n", { legend: "X=start+target" });
const pentagon = createMaze({
  polygons: [{ regular: { sides: 5, from: [0, 0], to: [1, 0] } }],
  lamp: { start: ["1/2", "1/2"] },
  targets: [["1/2", 1]],
});
const triangle = createMaze({
  polygons: [
    {
      points: [
        [0, 0],
        [4, 0],
        [0, 3],
      ],
    },
  ],
  lamp: { start: [1, 1] },
  targets: [[2, 1]],
});

/** Short mirrors at unrelated angles, one to each 2 x 2 cell on average, round a lamp and a target. */
function scattered(count) {
  const random = randomBits(count);
  const within = (size) => (Number(random(30)) / 2 ** 29) * size - size;
  const segments = Array.from({ length: count }, () => {
    const from = [within(Math.sqrt(count)), within(Math.sqrt(count))];
    const to = from.map((value) => value + within(1));
    return { from: from.map((value) => value.toFixed(6)), to: to.map((value) => value.toFixed(6)) };
  });
  return createMaze({ segments, lamp: { start: [0, 0] }, targets: [[3, 1]] });
}

/** A square grid with a lamp in the middle, in which each other cell is a block one time in ten. */
function blocks(cells) {
  const random = randomBits(cells);
  const side = Math.round(Math.sqrt(cells));
  const middle = side >> 1;
  const cell = (x, y) => (x === middle && y === middle ? "X" : random(16) < 2 ** 16 / 10 ? "#" : ".");
  const rows = Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (_, x) => cell(x, y)).join(""),
  );
  return parseMaze(rows.join("\n"), { legend: "X=start+target" });
}

/** Each row against the one before it, of a tenth the size. */
function* tenfold(name, size, jobOf) {
  let last;
  for (const each of [size, 10 * size]) {
    const [maze, options] = jobOf(each);
    const { counts } = aim(maze, options);
    const { ms } = medianTimes({ ms: () => aim(maze, options) }, 300);
    yield {
      case: name,
      size: each,
      "shots at each target": counts.join(", "),
      ms,
      "time x": last && ms / last,
    };
    last = ms;
  }
}

function* lengths() {
  const count = (maze) => (within) => [maze, { within, count: true }];
  yield* tenfold("Tokarsky's room, counted", 20, count(tokarsky));
  yield* tenfold("one mirrored cell, graze, counted", 10, count(cell));
  yield* tenfold("regular pentagon, counted", 10, count(pentagon));
  yield* tenfold("3-4-5 triangle, listed", 10, (within) => [triangle, { within }]);
}

function* firstShots() {
  yield* tenfold("Tokarsky's room, first shots", 100, (first) => [tokarsky, { first }]);
  yield* tenfold("scattered mirrors, first 10 shots", 1000, (count) => [scattered(count), { first: 10 }]);
}

function* echoes() {
  const options = { eachTarget: true, paths: true };
  yield* tenfold("3-4-5 triangle, every pass with its path", 4, (within) => [
    triangle,
    { within, ...options },
  ]);
}

function* glued() {
  const polygons = [{ regular: { sides: 4, from: [1, 1], to: [3, 1] } }];
  const lit = { polygons, lamp: { start: ["1/2", 0] }, targets: [[0, 0]] };
  const windTree = createMaze({
    ...lit,
    repeat: [
      [4, 0],
      [0, 4],
    ],
  });
  yield* tenfold("wind-tree model, counted", 20, (within) => [windTree, { within, count: true }]);
}

function* largeMazes() {
  yield* tenfold("direct light in a grid of cells", 40_000, (cells) => [blocks(cells), { bounces: 0 }]);
}

runSuites({ lengths, firstShots, echoes, glued, largeMazes });
