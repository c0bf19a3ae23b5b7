import fc from "fast-check";
import { expect, test } from "vitest";
import { IntervalExchange, PartialIntervalExchange } from "../../src/index.js";
import { integerArithmetic } from "../../src/permutations/arithmetic.js";
import { rauzySteps, readSteps } from "../../src/permutations/rauzy-steps.js";
import { partials, pieceOf, SEEDED, smallLength, totals, wideLength } from "../slow.js";

/** Steps until the value is back under `size` or has no image. */
function firstReturn(pieces, x, size) {
  for (let [value, steps] = [x, 0n]; ; steps++) {
    if (steps > 0n && value < size) return { value, steps };
    const piece = pieces[pieceOf(pieces, value)];
    if (!piece) return { value: undefined, steps };
    const offset = value - piece.start;
    value = piece.target + (piece.flipped ? piece.length - 1n - offset : offset);
  }
}

/** Where a row's intervals would lie end to end, and where the last would end. */
function tiling(row) {
  const ends = [0n];
  for (const { length } of row) ends.push(ends.at(-1) + length);
  return ends;
}

test("every step leaves the first-return map, with gaps and flips too", () => {
  const exchanges = fc.oneof(totals(smallLength, 6), partials(smallLength, 6));
  fc.assert(
    fc.property(exchanges, fc.oneof(fc.constant(0), fc.nat(63)), fc.boolean(), (given, flips, divide) => {
      const pieces = given.pieces.map((piece, i) => ({ ...piece, flipped: ((flips >> i) & 1) === 1 }));
      const steps = readSteps({ size: given.size, pieces }, integerArithmetic, { divide });
      const [found, wanted] = [[], []];
      for (const { size } of steps) {
        const { top, bottom } = steps.rows();
        found.push([...top.map(({ start }) => start), size], [...bottom.map(({ target }) => target), size]);
        wanted.push(tiling(top), tiling(bottom));
        for (const { start, length, target, flipped, returnTime } of top) {
          for (const offset of [0n, length - 1n]) {
            const value =
              target === undefined ? undefined : target + (flipped ? length - 1n - offset : offset);
            found.push({ value, steps: returnTime });
            wanted.push(firstReturn(pieces, start + offset, size));
          }
        }
      }
      expect(found).toEqual(wanted);
      expect(steps.rows()).toEqual({ top: [], bottom: [] });
    }),
    SEEDED,
  );
});

test("on a rotation the divisions are Euclid's", () => {
  const big = 10n ** 30n;
  const steps = [...rauzySteps(IntervalExchange.fromPermutation([big + 2n, 5n], [1, 0]))];
  expect(steps.map(Object.values)).toEqual([
    ["bottom", 0, [1], big / 5n, 2n, 1n, 7n],
    ["top", 1, [0], 2n, 1n, big / 5n + 1n, 3n],
    ["bottom", 0, [1], 1n, 1n, (2n * big) / 5n + 3n, 2n],
    ["tie", 1, [0], 1n, 0n, (3n * big) / 5n + 4n, 1n],
    ["cycle", 0, [], 0n, 1n, big + 7n, 0n],
  ]);
});

test("the labels that close are the exchange's cycles", () => {
  fc.assert(
    fc.property(partials(wideLength(70), 6), ({ size, pieces }) => {
      const exchange = PartialIntervalExchange.fromPieces(size, pieces);
      const counts = new Map();
      for (const { kind, length, returnTime } of rauzySteps(exchange)) {
        if (kind !== "cycle") continue;
        counts.set(returnTime, (counts.get(returnTime) ?? 0n) + length);
      }
      expect(counts).toEqual(new Map(exchange.cycles().map(({ length, count }) => [length, count])));
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test("steps are made as they are read, and reading can be taken up again", () => {
  const exchange = IntervalExchange.fromPermutation([10n ** 100n, 1n], [1, 0]);
  const steps = rauzySteps(exchange, { divide: false });
  const [first] = steps;
  const [second] = steps;
  expect([first.length, second.length]).toEqual([10n ** 100n - 1n, 10n ** 100n - 2n]);
});

test("bad arguments are refused at once", () => {
  const exchange = IntervalExchange.fromPermutation([1, 2], [1, 0]);
  expect(() => rauzySteps(exchange, { divide: 0 })).toThrow("divide must be true or false, not 0");
  expect(() => rauzySteps(exchange, { divides: false })).toThrow('cannot have "divides"');
  expect(() => rauzySteps([1, 2])).toThrow("needs an integer exchange, not an array");
});
