import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";
import { createMaze, parseMaze, trace, tracePath } from "../dist/index.js";
import { frames } from "./frames.js";
import { asText, HOSTILE, hall } from "./mazes.js";
import { corridors, methods, switching } from "./methods.js";
import { rays, targets } from "./rays.js";

const SIZES = [
  [100, 20],
  [1000, 20],
  [100, 64],
  [1000, 64],
  [100, 256],
  [8, 4096],
];

/** From text to answer. */
function solved(maze) {
  const text = asText(maze);
  const { fate, bounces } = trace(parseMaze(text));
  return { fate, bounces, ...medianTimes({ ms: () => trace(parseMaze(text)) }) };
}

function* sizes() {
  for (const [segments, bits] of SIZES) yield { segments, bits, ...solved(hall(segments, bits)) };
}

function* hostile() {
  for (const [maze, make] of Object.entries(HOSTILE)) yield { maze, ...solved(make()) };
}

/** Each row against the one before it, of a tenth the segments or digits. */
function* growth() {
  const script = fileURLToPath(new URL("alone.js", import.meta.url));
  for (const series of [
    [
      [1000, 20],
      [10_000, 20],
      [100_000, 20],
    ],
    [
      [8, 66],
      [8, 664],
      [8, 6644],
    ],
    [
      [100, 66],
      [100, 664],
    ],
  ]) {
    let last;
    for (const [segments, bits] of series) {
      const { ms, megabytes } = JSON.parse(
        execFileSync(process.execPath, [script, segments, bits], { encoding: "utf8" }),
      );
      yield {
        segments,
        bits,
        ms,
        "time x": last && ms / last.ms,
        MB: megabytes,
        "memory x": last && megabytes / last.megabytes,
      };
      last = { ms, megabytes };
    }
  }
}

/** One trace; the same with hits; the same with a first `atBounce`, which builds the index; each later one. */
function* queries() {
  const count = 20;
  for (const [segments, bits] of [[8, 64], ...SIZES.slice(0, -1)]) {
    const maze = createMaze(hall(segments, bits));
    const options = { method: "induction" };
    const path = tracePath(maze, options);
    const random = randomBits(2);
    const bounces = Array.from({ length: count }, () => random(2 * bits + 64) % path.outcome.bounces);
    const times = medianTimes({
      trace: () => trace(maze, options),
      hits: () => trace(maze, { ...options, hits: true }),
      first: () => tracePath(maze, options).atBounce(bounces[0]),
      later: () => bounces.map((k) => path.atBounce(k)),
    });
    const later = times.later / count;
    yield {
      segments,
      bits,
      "trace ms": times.trace,
      "with hits": times.hits,
      "with a first query": times.first,
      "later query": later,
      "later / trace": later / times.trace,
    };
  }
}

runSuites({ rays, frames, targets, sizes, methods, switching, corridors, growth, hostile, queries });
