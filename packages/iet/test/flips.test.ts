import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { IntervalExchange, PartialIntervalExchange } from "../src/index.js";
import {
  below,
  draws,
  flipping,
  partials,
  range,
  SEEDED,
  slowCycles,
  smallLength,
  stepThrough,
  totals,
  wideLength,
} from "./slow.js";

const total = ({ size, pieces }) => IntervalExchange.fromPieces(size, pieces);
const partial = ({ size, pieces }) => PartialIntervalExchange.fromPieces(size, pieces);
const short = fc.oneof(fc.bigInt(1n, 3n), fc.bigInt(1n, 25n));
const runs = { ...SEEDED, numRuns: 60 };
const table = (exchange) => range(exchange.size).map((x) => [exchange.apply(x), exchange.weightSum(x, 1)]);

/** Reverses the positions from `first` to `last`, counted from 1. */
function reversal(size, first, last) {
  const lengths = [first - 1n, last - first + 1n, size - last].filter(Boolean);
  return IntervalExchange.fromPermutation(lengths, [...lengths.keys()], { flipped: [first > 1n ? 1 : 0] });
}

describe("USACO's Swapity Swap", () => {
  it("gives its sample's line", () => {
    const round = reversal(7n, 3n, 7n).compose(reversal(7n, 2n, 5n));
    expect(range(7).map((x) => Number(round.iterate(x, -2)) + 1)).toEqual([1, 2, 4, 3, 5, 7, 6]);
  });

  it("has a closed form for 10^30 positions and 10^100 rounds", () => {
    // Reversing all, and then all but the first c, moves x < n - c up by c and sends the rest back reversed.
    const [n, c, rounds] = [10n ** 30n, 10n ** 12n + 39n, 10n ** 100n];
    const round = reversal(n, c + 1n, n).compose(reversal(n, 1n, n));
    const height = (column) => (n - 1n - column) / c + 1n;
    for (const x of [0n, 1n, c - 1n, n / 3n, n - 1n]) {
      const columns = [x % c, (n - 1n - (x % c)) % c];
      const step = (x / c + rounds) % (height(columns[0]) + height(columns[1]));
      const [column, row] =
        step < height(columns[0]) ? [columns[0], step] : [columns[1], step - height(columns[0])];
      expect(round.iterate(x, rounds)).toBe(column + c * row);
    }
  });
});

describe("with flips, against stepping", { timeout: 60_000 }, () => {
  it("iterates both ways, counts visits and sums weights", () => {
    fc.assert(
      fc.property(flipping(totals(smallLength)), draws, fc.bigInt(0n, 400n), (given, draw, k) => {
        const exchange = total(given);
        const x = below(given.size, draw);
        const { value, visits, weight } = stepThrough(given.pieces, x, k);
        expect([exchange.iterate(x, k), exchange.visits(x, k), exchange.weightSum(x, k)]).toEqual([
          value,
          visits,
          weight,
        ]);
        expect([exchange.iterate(value, -k), exchange.invert().iterate(value, k)]).toEqual([x, x]);
        expect(exchange.visits(value, -k)).toEqual(visits.map((count) => -count));
        expect(exchange.period(x)).toBe(stepThrough(given.pieces, x).steps);
      }),
      SEEDED,
    );
  });

  it("follows every value, and finds the cycles and the steps between values", () => {
    fc.assert(
      fc.property(flipping(fc.oneof(totals(short), partials(short))), draws, (given, draw) => {
        const exchange = partial(given);
        const values = range(given.size);
        const orbits = values.map((x) => stepThrough(given.pieces, x)).map(({ visits, ...orbit }) => orbit);
        expect(values.map((x) => exchange.follow(x))).toEqual(orbits);
        expect(partial(given).cycles()).toEqual(slowCycles(given.size, given.pieces));
        const x = below(given.size, draw);
        const reached = new Map();
        for (let y = x; !reached.has(y); y = stepThrough(given.pieces, y, 1n).value)
          reached.set(y, BigInt(reached.size));
        expect(values.map((y) => exchange.stepsBetween(x, y))).toEqual(values.map((y) => reached.get(y)));
      }),
      SEEDED,
    );
  });

  it("composes, simplifies, compares and makes Rauzy steps", () => {
    fc.assert(
      fc.property(flipping(totals(short)), (given) => {
        const exchange = total(given);
        const square = exchange.compose(exchange);
        const twice = range(given.size).map((x) => stepThrough(given.pieces, x, 2n));
        expect(table(square)).toEqual(twice.map(({ value, weight }) => [value, weight]));
        const unweighted = square.withWeights(square.pieces.map(() => 0));
        expect(table(unweighted.simplify())).toEqual(table(unweighted));
        const pointwise = twice.map(({ value }, start) => ({ start, length: 1, target: value }));
        expect(square.equals(total({ size: given.size, pieces: pointwise }))).toBe(true);
        expect(square.equals(exchange)).toBe(range(given.size).every((x) => exchange.apply(x) === x));
        const last = given.pieces.find(({ start, length }) => start + length === given.size);
        if (last.target === last.start) return;
        const stepped = exchange.rauzyStep();
        expect(table(stepped)).toEqual(table(exchange.firstReturn(0, stepped.size)));
      }),
      runs,
    );
  });

  it("agrees after a jump, on both sides of the width at which the cover leaves doubles", () => {
    const widths = fc.constantFrom(48, 49, 50, 51, 107, 109, 200);
    fc.assert(
      fc.property(
        widths.chain((bits) => flipping(totals(wideLength(bits), 12))),
        draws,
        draws,
        (given, a, k) => {
          const exchange = total(given);
          const x = below(given.size, a);
          const onward = stepThrough(given.pieces, exchange.iterate(x, k), 20n);
          expect(exchange.iterate(x, k + 20n)).toBe(onward.value);
          expect(exchange.weightSum(x, k + 20n) - exchange.weightSum(x, k)).toBe(onward.weight);
          expect(exchange.stepsBetween(x, onward.value)).toBe((k + 20n) % exchange.period(x));
          expect(exchange.cycles().reduce((sum, { length, count }) => sum + length * count, 0n)).toBe(
            given.size,
          );
        },
      ),
      runs,
    );
  });
});

it("joins flipped neighbours that move as one", () => {
  const split = IntervalExchange.fromPermutation([2, 3], [1, 0], { flipped: [0, 1] });
  expect(split.simplify().pieces).toEqual([{ start: 0n, length: 5n, target: 0n, weight: 0n, flipped: true }]);
});

it("writes version 2 only when a piece is flipped, and reads it back", () => {
  fc.assert(
    fc.property(flipping(partials(short)), (given) => {
      const json = partial(given).toJSON();
      expect(json.version).toBe(given.pieces.some((piece) => piece.flipped) ? 2 : 1);
      expect(PartialIntervalExchange.fromJSON(JSON.stringify(json)).pieces).toStrictEqual(given.pieces);
    }),
    runs,
  );
});
