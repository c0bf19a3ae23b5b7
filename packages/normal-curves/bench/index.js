import { milliseconds, randomBits, runSuites } from "@mirror-maze/bench";
import { NormalCurve, Triangulation } from "../dist/index.js";
import { gluedAtRandom, gridTorus, randomWeights } from "./curves.js";
import { intersections, twists } from "./laminations.js";

const SURFACES = {
  orientable: gluedAtRandom,
  twisted: (count, random) => gluedAtRandom(count, random, true),
  "grid torus": gridTorus,
};
const ROWS = [
  ["orientable", 6, 512],
  ["orientable", 40, 64],
  ["orientable", 6, 8192],
  ["orientable", 200, 64],
  ["orientable", 800, 270],
  ["twisted", 800, 270],
  ["grid torus", 800, 270],
];
const RUNS = 3;
const QUERIES = 100;

function measure(surface, weights, steps) {
  let work = 0;
  const curve = new NormalCurve(surface, weights, { onProgress: (units) => (work += units) });
  const query = (i) => curve.advance({ edge: i % weights.length, position: weights[0] / 3n }, steps);
  return {
    "trace ms": milliseconds(() => curve.isConnected()),
    steps: work,
    "components ms": milliseconds(() => curve.components()),
    components: curve.components().length,
    "advance ms": milliseconds(() => Array.from({ length: QUERIES }, (_, i) => query(i))) / QUERIES,
  };
}

function row([name, triangles, bits]) {
  const random = randomBits(1);
  const surface = Triangulation.fromTriangles(SURFACES[name](triangles, random));
  const weights = randomWeights(surface.edgeCount, bits, random);
  const runs = Array.from({ length: RUNS }, () => measure(surface, weights, random(bits)));
  const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1];
  const figures = Object.keys(runs[0]).map((key) => [key, Number(median(key).toFixed(2))]);
  return { surface: name, triangles, bits, ...Object.fromEntries(figures) };
}

runSuites({ curves: () => ROWS.map(row), intersections, twists });
