import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ExchangeError, LinearInvolution } from "../../src/index.js";
import { below, draws, range, SEEDED, smallLength, stepThrough, WIDTHS, wideLength } from "../slow.js";
import { exchangeOf, involutions, unfolded } from "./rows.js";

describe("against stepping", () => {
  it("follows every value, alone and with an index", () => {
    const kinds = new Set();
    fc.assert(
      fc.property(involutions(smallLength, 6), (rows) => {
        const { size, pieces } = unfolded(rows);
        const shared = LinearInvolution.fromRows(rows);
        expect(shared.size).toBe(size);
        const wanted = range(size).map((x) => {
          const { visits: _, ...orbit } = stepThrough(pieces, x);
          kinds.add(orbit.kind);
          return orbit;
        });
        expect(range(size).map((x) => shared.follow(x))).toEqual(wanted);
        expect(range(size).map((x) => LinearInvolution.fromRows(rows).follow(x))).toEqual(wanted);
      }),
      { ...SEEDED, numRuns: 70 },
    );
    expect(kinds).toEqual(new Set(["exit", "cycle"]));
  }, 60_000);

  it("goes part of the way", () => {
    fc.assert(
      fc.property(
        involutions(fc.oneof(smallLength, fc.bigInt(1n, 3000n)), 7),
        draws,
        draws,
        fc.constantFrom(0, undefined),
        (rows, a, b, maxIndexBytes) => {
          const { size, pieces, byLabel } = unfolded(rows);
          const involution = LinearInvolution.fromRows(rows, { maxIndexBytes });
          const x = below(size, a);
          const whole = stepThrough(pieces, x);
          const k = below((whole.kind === "cycle" ? 3n : 1n) * whole.steps + 1n, b);
          const { value, weight, visits } = stepThrough(pieces, x, k);
          expect(involution.iterate(x, k)).toBe(value);
          expect(involution.weightSum(x, k)).toBe(weight);
          expect(involution.totalVisits([{ from: x, steps: k }])).toEqual(byLabel(visits));
          expect(involution.stepsBetween(x, value)).toBe(whole.kind === "cycle" ? k % whole.steps : k);
          if (whole.kind === "exit") expect(involution.iterate(x, whole.steps + 1n)).toBeUndefined();
        },
      ),
      { ...SEEDED, numRuns: 700 },
    );
  }, 60_000);
});

it.each(WIDTHS)(
  "agrees with the unfolded exchange at %i bits",
  (bits) => {
    const lengths = fc.oneof({ arbitrary: wideLength(bits), weight: 8 }, wideLength(Math.ceil(bits / 2)));
    fc.assert(
      fc.property(involutions(lengths, bits > 120 ? 20 : 60), draws, draws, draws, (rows, a, b, c) => {
        const { size, pieces, byLabel } = unfolded(rows);
        const exchange = exchangeOf({ size, pieces });
        const involution = LinearInvolution.fromRows(rows);
        for (const x of [below(size, a), below(size, b)]) {
          const orbit = exchange.follow(x);
          expect(involution.follow(x)).toEqual(orbit);
          const k = below(orbit.steps + 1n, c);
          expect(involution.iterate(x, k)).toBe(exchange.iterate(x, k));
          expect(involution.totalVisits([{ from: x, steps: k }])).toEqual(byLabel(exchange.visits(x, k)));
        }
      }),
      { ...SEEDED, numRuns: 6 },
    );
  },
  60_000,
);

it("takes a division in which both intervals of a label lose", () => {
  const big = 10n ** 30n;
  // Label 0 outlasts the turn 1, 1, 2 of the bottom row many times.
  const rows = {
    top: [3, 3, 2, 0],
    bottom: [0, 1, 2, 1],
    lengths: [big, 7n, 4n, 7n],
    weights: [1n, 2n, 3n, 5n],
  };
  const { size, pieces } = unfolded(rows);
  const exchange = exchangeOf({ size, pieces });
  const values = range(60).flatMap((i) => [i, big / 3n + i, big + i, size - 1n - i]);
  const shared = LinearInvolution.fromRows(rows);
  for (const x of values) {
    expect(LinearInvolution.fromRows(rows).follow(x)).toEqual(exchange.follow(x));
    expect(shared.follow(x)).toEqual(exchange.follow(x));
  }
  expect(shared.inductionSteps(big / 3n)).toBeLessThan(100);
});

it.each([700, 1000, 1500])(
  "takes a division whose round has both intervals of all %i other labels",
  (count) => {
    const others = Array.from({ length: count }, (_, i) => i + 2);
    const short = others.map((label) => BigInt(2 + (label % 5)));
    const lengths = [2n ** 50n + 1n, short.reduce((sum, length) => sum + length), ...short];
    const rows = { top: [1, 1, 0], bottom: [0, ...others, ...others], lengths, weights: range(count + 2) };
    let heard = 0;
    const onProgress = (steps) => {
      heard += steps;
      expect(heard).toBeLessThan(1000 * count);
    };
    const involution = LinearInvolution.fromRows(rows, { onProgress });
    const exchange = exchangeOf(unfolded(rows));
    for (const x of [1n, 2n ** 49n, involution.size - 5n])
      expect(involution.follow(x)).toEqual(exchange.follow(x));
  },
);

it("is a rotation when its rows are those of one", () => {
  const [a, b] = [10n ** 50n, 10n ** 49n + 1n];
  const involution = LinearInvolution.fromRows({ top: [0, 1], bottom: [1, 0], lengths: [2n * a, 2n * b] });
  expect(involution.follow(1)).toEqual({ kind: "cycle", value: 1n, steps: a + b, weight: 0n });
  expect(involution.iterate(1, 10n ** 100n)).toBe((1n + 2n * b * 10n ** 100n) % (2n * (a + b)));
});

it("reports its progress, and counts and drops its index", () => {
  let heard = 0;
  const plain = LinearInvolution.fromRows({ top: [0, 0, 1], bottom: [1, 2, 2], lengths: [5001, 3163, 5001] });
  const watched = plain.withOptions({ onProgress: (steps) => (heard += steps) });
  watched.follow(1);
  expect(heard).toBe(plain.inductionSteps(1));
  plain.iterate(2, 50);
  const indexed = plain.bytesHeld;
  watched.dropIndex();
  expect(plain.bytesHeld).toBeLessThan(indexed);
  expect(watched).toBeInstanceOf(LinearInvolution);
});

it.each([
  [{ top: [0], bottom: [0], lengths: [0] }, "the length of label 0 must be 1 or more, not 0"],
  [{ top: [0], bottom: [1], lengths: [2] }, "a label must be an index of lengths, not 1"],
  [{ top: ["0"], bottom: [0], lengths: [2] }, 'a label must be an index of lengths, not "0"'],
  [{ top: [0, 0], bottom: [0], lengths: [2] }, "label 0 occurs more than twice"],
  [{ top: [0], bottom: [0], lengths: [2, 3] }, "label 1 is in neither row"],
  [{ top: [0, 1], bottom: [0], lengths: [2, 3] }, "the rows must be equally long, not 5 and 2"],
  [{ top: [0], bottom: [0], lengths: [2], weights: [] }, "got 0 weights for 1 labels"],
  [{ top: [0], lengths: [2] }, "bottom must be an array, not undefined"],
  [{ top: [0], bottom: [0], lengths: [2], flipped: [] }, 'the rows cannot have "flipped"'],
])("refuses %j", (rows, message) => {
  expect(() => LinearInvolution.fromRows(rows)).toThrow(ExchangeError);
  expect(() => LinearInvolution.fromRows(rows)).toThrow(message);
});

it("refuses values and steps out of range", () => {
  const involution = LinearInvolution.fromRows({ top: [0], bottom: [0], lengths: [2] });
  expect(() => involution.follow(4)).toThrow("x must lie in [0, 4), not at 4");
  expect(() => involution.iterate(1, -1)).toThrow("k must be 0 or more, not -1");
  expect(() => involution.weightSum(0, 1)).toThrow("0 leaves the domain in fewer than 1 steps");
});
