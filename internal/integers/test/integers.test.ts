import fc from "fast-check";
import { expect, it } from "vitest";
import {
  add,
  bitLength,
  countAtMost,
  dotProduct,
  floorDivide,
  gcd,
  multiply,
  narrow,
  quotient,
  ranks,
  shortGcd,
  sortedOrder,
  squareRoot,
  subtract,
  widen,
} from "../src/index.js";

const SEEDED = { seed: 53, numRuns: 1000 };
const near = (centre) => fc.bigInt(centre - 3n, centre + 3n);
const upTo = (bits) => fc.noBias(fc.bigInt(-(2n ** bits), 2n ** bits));
const integer = fc.oneof(
  near(0n),
  near(2n ** 53n),
  near(-(2n ** 53n)),
  upTo(27n),
  upTo(53n),
  upTo(200n),
  upTo(1500n),
);
const check = (...parts) => fc.assert(fc.property(...parts), SEEDED);
/** Zero has two doubles, which `toBe` alone tells apart. */
const plain = (value) => (value === 0 ? 0 : value);

it("keeps a safe integer as a number and any other as a bigint", () => {
  expect([2n ** 53n - 1n, 2n ** 53n, -(2n ** 53n)].map(narrow)).toEqual([
    2 ** 53 - 1,
    2n ** 53n,
    -(2n ** 53n),
  ]);
});

it("adds, subtracts, multiplies and divides exactly on both sides of 2^53", () => {
  check(integer, integer, (a, b) => {
    const results = [add, subtract, multiply].map((operation) => plain(operation(narrow(a), narrow(b))));
    expect(results).toEqual([a + b, a - b, a * b].map(narrow));
    if (b <= 0n) return;
    if (a >= 0n) expect(plain(quotient(narrow(a), narrow(b)))).toBe(narrow(a / b));
    expect(a - floorDivide(a, b) * b).toBe(((a % b) + b) % b);
  });
});

it("finds the common divisor of doubles on both sides of 2^31", () => {
  const factor = (bits) => fc.oneof(fc.bigInt(0n, 3n), fc.noBias(fc.bigInt(0n, 2n ** bits)));
  check(factor(20n), factor(32n), factor(32n), (common, a, b) => {
    expect(shortGcd(Number(common * a), Number(common * b))).toBe(Number(common * gcd(a, b)));
  });
});

it("takes exact dot products, also of more terms than one round holds", () => {
  check(fc.array(fc.tuple(integer, integer)), (terms) => {
    const column = (i) => terms.map((term) => narrow(term[i]));
    expect(dotProduct(column(0), column(1))).toBe(narrow(terms.reduce((sum, [a, b]) => sum + a * b, 0n)));
  });
  const many = new Array(200_001).fill(2 ** 53 - 1);
  expect(dotProduct(many, many)).toBe(200_001n * (2n ** 53n - 1n) ** 2n);
});

it("agrees with Euclid on the greatest common divisor", () => {
  const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));
  check(integer, integer, integer, (a, b, common) => {
    expect(gcd(a * common, b * common)).toBe(euclid(a * common, b * common));
  });
});

it("counts bits and takes square roots", () => {
  check(integer, (value) => {
    const size = value < 0n ? -value : value;
    expect(bitLength(narrow(value))).toBe(size === 0n ? 0 : size.toString(2).length);
    const root = squareRoot(size);
    expect([root ** 2n <= size, (root + 1n) ** 2n > size]).toEqual([true, true]);
  });
});

it("sorts stably, ranks and searches, however values crowd together", () => {
  check(fc.array(integer, { maxLength: 80, size: "max" }), integer, (offsets, origin) => {
    const values = offsets.map((offset) => narrow(origin + offset));
    const order = [...values.keys()].sort(
      (a, b) => Number(values[a] > values[b]) - Number(values[a] < values[b]),
    );
    expect([...sortedOrder(values)]).toEqual(order);
    expect([...ranks(values)]).toEqual(values.map((value) => new Set(values.filter((v) => v < value)).size));
    expect(
      countAtMost(
        order.map((i) => values[i]),
        origin,
      ),
    ).toBe(values.filter((v) => v <= origin).length);
  });
});

it("rounds a quotient down when it falls just short of an integer, at the top of the safe range", () => {
  const top = BigInt(Number.MAX_SAFE_INTEGER);
  check(fc.tuple(fc.nat(52), fc.noBias(fc.bigInt(0n, top))), ([bits, draw]) => {
    const b = 1n + (draw >> BigInt(bits + 1));
    const a = ((top + 1n) / b) * b - 1n;
    expect(quotient(Number(a), Number(b))).toBe(Number(a / b));
  });
});

it("widens on both sides of 32 bits", () => {
  const edges = [
    0,
    -0,
    2 ** 31 - 1,
    2 ** 31,
    -(2 ** 31),
    -(2 ** 31) - 1,
    2 ** 32,
    Number.MAX_SAFE_INTEGER,
    2n ** 53n,
  ];
  expect(edges.map(widen)).toEqual(edges.map(BigInt));
});
