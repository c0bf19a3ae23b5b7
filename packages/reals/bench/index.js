import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";
import { NumberField, Real } from "../dist/index.js";
import { sparseSuites } from "./sparse.js";

const FIELDS = [
  [],
  ["sqrt(2)"],
  ["sin(72deg)"],
  ["sqrt(2)", "sqrt(3)"],
  ["cos(1deg)"],
  ["cos(1deg)", "cos(pi/7)"],
];

/** Microseconds for each operation on numbers whose coordinates all have so many bits, over a small denominator. */
function row(generators, bits) {
  const random = randomBits(1);
  const field = NumberField.containing(generators);
  const count = Math.ceil(200 / field.degree / (bits > 100 ? 10 : 1));
  const coordinates = () => field.basis.map(() => random(bits + 1) - 2n ** BigInt(bits));
  const number = () => field.element(coordinates(), 1n + random(4));
  const pairs = Array.from({ length: count }, () => [number(), number()]);
  const each = (operation) => () => pairs.map(([x, y]) => operation(x, y));
  const times = medianTimes(
    {
      add: each((x, y) => x.add(y)),
      multiply: each((x, y) => x.multiply(y)),
      // A negated number is new, so it has no estimate or inverse yet.
      sign: each((x) => x.negate().sign()),
      compare: each((x, y) => x.compare(y)),
      divide: each((x, y) => x.divide(y.negate())),
    },
    200,
  );
  const figures = Object.entries(times).map(([name, time]) => [`${name} µs`, (1000 * time) / count]);
  return {
    field: generators.join(", ") || "rationals",
    degree: field.degree,
    bits,
    ...Object.fromEntries(figures),
  };
}

/** Milliseconds for the root of a square with 16-bit coordinates in its root, and of that square plus 1. */
function rootRow(generators) {
  const random = randomBits(2);
  const field = NumberField.containing(generators);
  const x = field.element(field.basis.map(() => random(17) - 2n ** 16n));
  const [square, other] = [x.multiply(x), x.multiply(x).add(1)];
  const times = medianTimes(
    { "square ms": () => Real.sqrt(square), "no square ms": () => Real.sqrt(other) },
    400,
  );
  return { field: generators.join(", "), degree: field.degree, ...times };
}

runSuites({
  arithmetic: () => FIELDS.map((generators) => row(generators, 16)),
  long: () => FIELDS.slice(0, -1).map((generators) => row(generators, 333)),
  roots: () =>
    [...FIELDS.slice(1, -1), ["cos(pi/101)"], ["cos(pi/13)", "sqrt(1 + sqrt(2))", "sqrt(3)"]].map(rootRow),
  ...sparseSuites,
});
