import { milliseconds, randomBits } from "@mirror-maze/bench";
import { Real, rationalCoordinates } from "../dist/index.js";

const ANGLES = ["3.17", "1.994"];

/** Directions turned by random multiples of an angle, times small fractions: sums of about so many terms. */
function shortSums(angle, terms, count) {
  const random = randomBits(terms);
  const turned = (times) => Real.parse(angle).multiply(times);
  const directions = Array.from({ length: 10_000 }, (_, k) => (k % 2 ? Real.sin : Real.cos)(turned(k >> 1)));
  const some = (make) => Array.from({ length: terms }, make);
  return Array.from({ length: count }, () =>
    Real.dot(
      some(() => random(10) - 512n),
      some(() => directions[Number(random(20)) % directions.length]),
    ).divide(1n + random(2)),
  );
}

/** Microseconds for each operation, the first time that it is done on each of 20,000 numbers. */
function shortRow(angle, terms) {
  const numbers = shortSums(angle, terms, 20_000);
  const next = (i) => numbers[(i + 1) % numbers.length];
  const each = (operation) => (1000 * milliseconds(() => numbers.map(operation))) / numbers.length;
  const twins = numbers.map((x, i) => x.add(next(i)).subtract(next(i)));
  const direction = Real.cos(angle);
  return {
    angle,
    terms,
    "add µs": each((x, i) => x.add(next(i)).toFraction()),
    "times a cosine µs": each((x) => x.multiply(direction).toFraction()),
    "compare µs": each((x, i) => x.compare(next(i))),
    "again µs": each((x, i) => x.compare(next(i))),
    "tie µs": each((x, i) => x.compare(twins[i])),
    "100 bits µs": each((x) => x.approximate(100)),
    "800 bits µs": each((x) => x.approximate(800)),
  };
}

/** 50,000 short sums, each times an integer of 100 digits. */
function longRow(angle, terms) {
  const numbers = shortSums(angle, terms, 50_000);
  const random = randomBits(3);
  const weights = numbers.map(() => random(333));
  let total;
  return {
    angle,
    terms,
    "dot ms": milliseconds(() => {
      total = Real.dot(weights, numbers);
    }),
    "3 divisions and 30 digits ms": milliseconds(() =>
      numbers
        .slice(0, 3)
        .reduce((quotient, divisor) => quotient.divide(divisor), total)
        .toDecimal(30),
    ),
    "coordinates of 100 ms": milliseconds(() => rationalCoordinates(numbers.slice(0, 100))),
  };
}

const [COS, SIN] = [Real.cos(1.994), Real.sin(1.994)];
/** A line along each of these vectors makes a wedge with the x axis. The last is at no rational angle. */
const MIRRORS = {
  chord: [COS.subtract(1), SIN],
  "(1, tan a)": [Real.from(1), Real.tan(1.994)],
  "(2 + cos a, sin a)": [COS.add(2), SIN],
};

function reflectionAlong([x, y]) {
  const [xx, yy] = [x.multiply(x), y.multiply(y)];
  const [c, s] = [xx.subtract(yy), x.multiply(y).multiply(2)].map((entry) => entry.divide(xx.add(yy)));
  return [c, s, s, c.negate()];
}

/** The product of so many reflections in the wedge's two sides by turns, and the sum of an entry of each product. */
function productRow(name, depth) {
  const mirrors = [MIRRORS[name], [Real.from(1), Real.from(0)]].map(reflectionAlong);
  let matrix = [1, 0, 0, 1].map((entry) => Real.from(entry));
  const entries = [];
  const products = milliseconds(() => {
    for (let i = 0; i < depth; i++) {
      const [a, b, c, d] = mirrors[i % 2];
      const [p, q, r, s] = matrix;
      const inner = (w, x, y, z) => w.multiply(x).add(y.multiply(z));
      matrix = [inner(a, p, b, r), inner(a, q, b, s), inner(c, p, d, r), inner(c, q, d, s)];
      entries.push(matrix[0]);
    }
  });
  const ones = entries.map(() => 1n);
  return {
    mirror: name,
    depth,
    "products ms": products,
    "digits of an entry": matrix[0].digits,
    "sum and 30 digits ms": milliseconds(() => Real.dot(ones, entries).toDecimal(30)),
  };
}

export const sparseSuites = {
  "short-sums": () => ANGLES.flatMap((angle) => [2, 20].map((terms) => shortRow(angle, terms))),
  "long-sums": () => ANGLES.flatMap((angle) => [2, 20].map((terms) => longRow(angle, terms))),
  reflections: () =>
    Object.keys(MIRRORS).flatMap((name) => [200, 2000].map((depth) => productRow(name, depth))),
};
