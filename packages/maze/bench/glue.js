// Glued and repeating mazes, from text to answer. Run `node bench/glue.js` after a build.
import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";
import { parseMaze, trace, tracePath } from "../dist/real.js";
import { asText, hall } from "./mazes.js";

const log10 = (value) => Math.log10(Number(value));

function* windTree() {
  for (const seed of [1, 2, 3, 4, 5]) {
    const random = randomBits(`wind-tree ${seed}`);
    const text = asText({
      polygons: [{ regular: { sides: 4, from: [1, 1], to: [3, 1] } }],
      repeat: [
        [4, 0],
        [0, 4],
      ],
      ray: { start: ["1/7", 0], direction: [random(256), random(256)] },
    });
    const far = () => tracePath(parseMaze(text), { horizon: 0 }).atBounce(10n ** 60n);
    const distance = Math.hypot(...far().point.map((value) => value.toNumber()));
    yield { seed, "log10 of the distance": log10(distance).toFixed(1), ...medianTimes({ ms: far }) };
  }
}

/** A hall in which every tenth mirror is a translate of the one before, and the same with those and its sides glued. */
function halls(count, bits) {
  const mirrored = hall(count, bits);
  const { segments } = mirrored;
  const glue = [0, 1].map((side) => [count - 4 + side, count - 2 + side]);
  for (let i = 1; i < segments.length; i += 10) {
    const [{ from, to }, own] = [segments[i - 1], segments[i]];
    const middle = own.from.map((value, axis) => (value + own.to[axis]) / 2n);
    const start = middle.map((value, axis) => value + (to[axis] - from[axis]) / 2n);
    segments[i] = { from: start, to: start.map((value, axis) => value + from[axis] - to[axis]) };
    glue.push([i - 1, i]);
  }
  return [mirrored, { ...mirrored, glue }].map(asText);
}

function* portals() {
  for (const [segments, bits] of [
    [8, 20],
    [100, 20],
    [1000, 20],
    [100, 64],
    [1000, 64],
    [100, 256],
  ]) {
    const [mirrored, glued] = halls(segments, bits).map((text) => () => trace(parseMaze(text)));
    const times = medianTimes({ mirrored, glued });
    yield {
      segments,
      bits,
      "log10 of the bounces": [mirrored, glued].map((job) => log10(job().bounces).toFixed(0)).join(", "),
      "mirrored ms": times.mirrored,
      "glued ms": times.glued,
      factor: times.glued / times.mirrored,
    };
  }
}

runSuites({ windTree, portals });
