import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { expect, it } from "vitest";
import { PartialRealIntervalExchange, RealIntervalExchange } from "../../src/real/index.js";

/** Total exchanges of size 1, with weights. */
const exchanges = fc
  .uniqueArray(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 })
  .chain((cuts) => {
    const ends = cuts.map((k) => Real.sqrt(2).multiply(k)).map((value) => value.subtract(value.floor()));
    const sorted = [Real.from(0), ...ends.sort((a, b) => a.compare(b)), Real.from(1)];
    const lengths = sorted.slice(1).map((end, i) => end.subtract(sorted[i]));
    return fc.shuffledSubarray([...lengths.keys()], { minLength: lengths.length }).map((order) => {
      const { pieces } = RealIntervalExchange.fromPermutation(lengths, order);
      return RealIntervalExchange.fromPieces(
        1,
        pieces.map((piece, i) => ({ ...piece, weight: i + 1 })),
      );
    });
  });
const shares = fc.integer({ min: 0, max: 96 }).map((k) => Real.from(k).divide(97));

it("compose is one step of each, with both weights", () => {
  fc.assert(
    fc.property(exchanges, exchanges, shares, (second, first, x) => {
      const { value, weight } = second.compose(first).advance(x, 1);
      expect(`${value}`).toBe(`${second.apply(first.apply(x))}`);
      expect(`${weight}`).toBe(`${first.weightSum(x, 1).add(second.weightSum(first.apply(x), 1))}`);
    }),
    { seed: 5, numRuns: 25 },
  );
});

it("firstReturn is what stepping finds, with gaps too", () => {
  const intervals = [
    { start: "3/4", length: "1/8" },
    { start: "1/5", length: "1/8" },
  ];
  const placeOf = (value) => {
    const index = intervals.findIndex(
      ({ start }) => value.compare(start) >= 0 && value.subtract(start).compare("1/8") < 0,
    );
    return index < 0 ? undefined : value.subtract(intervals[index].start).add(`${index}/8`);
  };
  fc.assert(
    fc.property(exchanges, fc.boolean(), shares, fc.nat(1), (total, hasGap, share, index) => {
      const exchange = PartialRealIntervalExchange.fromPieces(1, total.pieces.slice(hasGap ? 1 : 0));
      const x = share.divide(8).add(intervals[index].start);
      let [value, steps] = [exchange.apply(x), 1];
      for (; value && !placeOf(value); steps++) value = exchange.apply(value);
      const returns = exchange.firstReturn(intervals);
      expect(`${returns.apply(placeOf(x))}`).toBe(`${value && placeOf(value)}`);
      if (value) expect(`${returns.weightSum(placeOf(x), 1)}`).toBe(`${exchange.weightSum(x, steps)}`);
    }),
    { seed: 6, numRuns: 30 },
  );
});

it("a rotation returns to a tiny interval in three pieces, and stays total", () => {
  const rotation = RealIntervalExchange.fromPermutation([1, "sqrt(2)"], [1, 0]);
  const returns = rotation.firstReturn(0, "10^-50");
  expect(returns).toBeInstanceOf(RealIntervalExchange);
  expect(new Set(returns.pieces.map(({ start, target }) => `${target.subtract(start)}`)).size).toBe(3);
  expect(() => rotation.firstReturn(1, 1)).toThrow(/end must lie/);
  expect(() => rotation.compose(returns)).toThrow(/cannot compose sizes/);
});

it("alwaysRound changes no answer within the horizon", () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 10 ** 6 }), { minLength: 2, maxLength: 5 });
  fc.assert(
    fc.property(
      lengths,
      fc.boolean(),
      fc.array(shares, { minLength: 2, maxLength: 2 }),
      (parts, open, starts) => {
        const thirds = parts.map((part) => `${part}/3`);
        const { size, pieces } = RealIntervalExchange.fromPermutation(thirds, [...parts.keys()].reverse());
        const [exact, rounded] = [false, true].map((alwaysRound) => {
          return PartialRealIntervalExchange.fromPieces(size, pieces, { open, alwaysRound });
        });
        expect([exact.isRational, rounded.isRational]).toEqual([true, false]);
        for (const x of starts.map((share) => share.multiply(size))) {
          expect(rounded.follow(x, 10n ** 9n)).toEqual(exact.follow(x));
          const half = exact.follow(x).steps / 2n;
          expect(rounded.advance(x, half)).toEqual(exact.advance(x, half));
        }
      },
    ),
    { seed: 7, numRuns: 40 },
  );
});
