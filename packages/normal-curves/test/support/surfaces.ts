import fc from "fast-check";
import { NormalCurve, Triangulation } from "../../src/index.js";

export const edgeOf = (label) => (label < 0 ? ~label : label);
export const range = (count) => Array.from({ length: Number(count) }, (_, i) => i);
export const sum = (values) => values.reduce((a, b) => a + b, 0n);
export const check = (arbitraries, test, numRuns = 200) =>
  fc.assert(fc.property(...arbitraries, test), { seed: 2013, numRuns });

const surface = (...triangles) => Triangulation.fromTriangles(triangles);
export const disk = surface([0, 1, 2]);
export const sphere = surface([0, 1, 2], [~0, ~2, ~1]);
export const torus = surface([0, 1, 2], [~0, ~1, ~2]);
export const annulus = surface([0, 1, 2], [~0, ~1, 3]);
export const moebius = surface([0, 0, 1]);
export const kleinBottle = surface([0, 0, 1], [~1, 2, 2]);
export const projectivePlane = surface([0, 0, 1], [~1, 2, ~2]);

/** Any gluing of a few triangles: with or without twists and boundary, self-glued, disconnected. */
export const gluings = fc.integer({ min: 1, max: 7 }).chain((count) =>
  fc
    .record({
      sides: fc.shuffledSubarray(range(3 * count), { minLength: 3 * count }),
      reversed: fc.array(fc.boolean(), { minLength: 3 * count, maxLength: 3 * count }),
      unglued: fc.constantFrom(0, 0, 0, 1, 3),
      twists: fc.boolean(),
    })
    .map(({ sides, reversed, unglued, twists }) => {
      const pairs = Math.max(0, Math.floor((3 * count) / 2) - unglued);
      const labels = [];
      sides.forEach((side, i) => {
        const edge = i < 2 * pairs ? i >> 1 : i - pairs;
        const mustOppose = i < 2 * pairs && i % 2 === 1 && !twists;
        labels[side] = (mustOppose ? !reversed[i - 1] : reversed[i]) ? ~edge : edge;
      });
      return range(count).map((triangle) => labels.slice(3 * triangle, 3 * triangle + 3));
    }),
);

/** Makes any weights normal, by lowering some of them. */
function lowerUntilNormal(triangles, raw) {
  const weights = [...raw];
  for (let changed = true; changed; ) {
    changed = false;
    for (const labels of triangles) {
      const edges = labels.map(edgeOf).sort((a, b) => Number(weights[a] - weights[b]));
      const [a, b, c] = edges.map((edge) => weights[edge]);
      if (c > a + b) weights[edges[2]] = a + b;
      else if ((a + b + c) % 2n === 1n) weights[edges.find((edge) => weights[edge] % 2n === 1n)]--;
      else continue;
      changed = true;
    }
  }
  return weights;
}

/** Curves whose weights are drawn from `weight`, in a mix of scales so that some spiral. */
const curvesOf = (weight) =>
  fc.tuple(gluings, fc.array(weight, { minLength: 42, maxLength: 42 })).map(([triangles, raw]) => {
    const triangulation = Triangulation.fromTriangles(triangles);
    const [first, second] = [0, 21].map((at) =>
      lowerUntilNormal(triangles, raw.slice(at, at + triangulation.edgeCount)),
    );
    const scale = raw[0] % 2n === 0n ? 1n : raw[1] % 9n;
    return new NormalCurve(
      triangulation,
      first.map((w, edge) => w + scale * second[edge]),
    );
  });

export const smallCurves = fc.constantFrom(2n, 6n, 25n).chain((max) => curvesOf(fc.bigInt({ min: 0n, max })));
export const hugeCurves = curvesOf(fc.noBias(fc.bigInt({ min: 0n, max: 1n << 100n })));

/** A crossing of a curve that has one, picked by a number. */
export function pickCrossing(curve, pick) {
  const edges = range(curve.weights.length).filter((edge) => curve.weights[edge] > 0n);
  fc.pre(edges.length > 0);
  const edge = edges[Number(pick % BigInt(edges.length))];
  return { edge, position: (pick / 64n) % curve.weights[edge], direction: (pick / 32n) % 2n ? 1 : -1 };
}
export const picks = fc.noBias(fc.bigInt({ min: 0n, max: 1n << 120n }));
