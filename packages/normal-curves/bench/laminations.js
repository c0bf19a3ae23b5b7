// Intersection numbers and twists of seeded curves on standard surfaces with one puncture.

import { medianTimes, randomBits } from "@mirror-maze/bench";
import { Lamination, StandardSurface } from "../dist/index.js";
import { randomWeights } from "./curves.js";

const SIZES = [
  [2, 100],
  [2, 1000],
  [20, 100],
  [20, 1000],
];
const PAIRS = 5;

const bitsOf = ({ weights }) => Math.max(...weights.map((weight) => weight.toString(2).length));

/** The longest component of random weights, of about so many bits. */
function randomCurve({ triangulation }, bits, random) {
  const components = new Lamination(
    triangulation,
    randomWeights(triangulation.edgeCount, bits, random),
  ).components();
  return components.map(({ lamination }) => lamination).sort((a, b) => bitsOf(b) - bitsOf(a))[0];
}

/** A named curve after random twists, each to a power of up to `powerBits` bits, until it has so many bits. */
function twistedCurve(surface, bits, random, powerBits) {
  const { curveNames } = surface;
  let curve = surface.curve("a_0");
  const least = 1n << BigInt(bits - 1);
  while (curve.weights.every((weight) => weight < least)) {
    const about = surface.curve(curveNames[Number(random(32)) % curveNames.length]);
    curve = about.twist((2n * random(1) - 1n) * (1n + random(powerBits))).apply(curve);
  }
  return curve;
}

const CURVES = {
  "random weights": randomCurve,
  "small twists": (surface, bits, random) => twistedCurve(surface, bits, random, 1),
  "large twists": (surface, bits, random) => twistedCurve(surface, bits, random, 10),
};

/** A lamination remembers its shortening, so each timing starts from the weights. */
const afresh = ({ triangulation, weights }) => new Lamination(triangulation, weights);

/** The median and the worst of several pairs, each timed as the median of its runs. */
export function* intersections() {
  for (const [curves, draw] of Object.entries(CURVES)) {
    for (const [genus, bits] of SIZES) {
      const surface = new StandardSurface(genus, 1);
      const random = randomBits(1);
      const jobs = Array.from({ length: PAIRS }, () => {
        const [a, b] = [draw(surface, bits, random), draw(surface, bits, random)];
        return () => afresh(a).intersection(afresh(b));
      });
      const times = Object.values(medianTimes({ ...jobs })).sort((a, b) => a - b);
      yield { curves, genus, bits, "median ms": times[PAIRS >> 1], "worst ms": times.at(-1) };
    }
  }
}

/** Making a twist about one random curve, and applying it to another. */
export function* twists() {
  for (const [genus, bits] of SIZES.slice(0, 3)) {
    const surface = new StandardSurface(genus, 1);
    const random = randomBits(1);
    const [a, b] = [randomCurve(surface, bits, random), randomCurve(surface, bits, random)];
    const jobs = [0n, 30n, 300n].map((digits) => [
      `power 10^${digits} ms`,
      () =>
        afresh(a)
          .twist(10n ** digits)
          .apply(b),
    ]);
    yield { genus, bits, ...medianTimes(Object.fromEntries(jobs)) };
  }
}
