import fc from "fast-check";
import { expect, test } from "vitest";
import { risingMap } from "../../src/real/boshernitzan.js";
import { SEEDED } from "../slow.js";

/** Fourier and Motzkin's elimination: pairs of opposite sign are combined until no coordinate is left. */
function slowCanCancel(vectors) {
  let cone = vectors;
  for (const k of vectors[0].keys()) {
    const [above, below] = [cone.filter((v) => v[k] > 0n), cone.filter((v) => v[k] < 0n)];
    const combined = above.flatMap((a) => below.map((b) => a.map((entry, i) => b[i] * a[k] - entry * b[k])));
    cone = [...cone.filter((v) => v[k] === 0n), ...combined];
  }
  return cone.length > 0;
}

test("it agrees with elimination", () => {
  const vectors = fc.integer({ min: 1, max: 4 }).chain((size) => {
    const vector = fc.array(fc.noBias(fc.bigInt(-3n, 3n)), { minLength: size, maxLength: size });
    return fc.array(vector, { minLength: 1, maxLength: 8, size: "max" });
  });
  fc.assert(
    fc.property(vectors, (given) => (risingMap(given) === undefined) === slowCanCancel(given)),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("dependent coordinates change nothing", () => {
  const tripled = (vectors) =>
    vectors.map(([a, b]) => [a, 2n * a, b, a - b].map((entry) => entry * 10n ** 30n));
  const triangle = [
    [1n, 0n],
    [0n, 1n],
    [-2n, -3n],
  ];
  expect([risingMap(tripled(triangle)), risingMap(tripled(triangle.slice(1)))]).toEqual([
    undefined,
    { others: [] },
  ]);
});
