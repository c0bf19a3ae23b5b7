import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { IntervalExchange, PartialIntervalExchange } from "../../src/index.js";
import {
  below,
  draws,
  partials,
  range,
  SEEDED,
  smallLength,
  stepThrough,
  totals,
  wideLength,
} from "../slow.js";

const build = ({ size, pieces }, options?) => PartialIntervalExchange.fromPieces(size, pieces, options);

it("answers the same when the index has little memory or none", { timeout: 60_000 }, () => {
  fc.assert(
    fc.property(totals(wideLength(300), 30), draws, draws, ({ size, pieces }, a, b) => {
      const [x, k] = [below(size, a), below(size, b)];
      const answers = [2 ** 30, 300_000, 0].map((maxIndexBytes) => {
        const exchange = IntervalExchange.fromPieces(size, pieces, { maxIndexBytes });
        return [exchange.iterate(x, k), exchange.weightSum(x, k), exchange.period(x)];
      });
      expect(answers).toEqual([answers[0], answers[0], answers[0]]);
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

describe("long streaks and divisions, against stepping", { timeout: 60_000 }, () => {
  const lopsided = fc.oneof({ weight: 3, arbitrary: fc.bigInt(1n, 4n) }, fc.bigInt(200n, 900n));

  it("are tracked alike with the induction, from the index, and with neither", () => {
    fc.assert(
      fc.property(partials(lopsided, 6), fc.array(draws, { minLength: 4, maxLength: 4 }), (given, starts) => {
        const [indexed, bare] = [build(given), build(given, { maxIndexBytes: 0 })];
        for (const x of starts.map((draw) => below(given.size, draw))) {
          const { visits, ...orbit } = stepThrough(given.pieces, x);
          expect([build(given), indexed, bare].map((exchange) => exchange.follow(x))).toEqual([
            orbit,
            orbit,
            orbit,
          ]);
          const half = stepThrough(given.pieces, x, orbit.steps / 2n);
          for (const exchange of [indexed, bare]) {
            expect([exchange.iterate(x, half.steps), exchange.visits(x, half.steps)]).toEqual([
              half.value,
              half.visits,
            ]);
            expect(exchange.stepsBetween(x, half.value)).toBe(half.steps);
          }
        }
      }),
      SEEDED,
    );
  });
});

describe("on both sides of each kind of vector's limit", { timeout: 60_000 }, () => {
  it("finds the period of a rotation of 10^16 values from its middle", () => {
    const size = 10n ** 16n;
    const rotation = IntervalExchange.fromPermutation([size - 1n, 1n], [1, 0]);
    expect([rotation.period(size / 2n), rotation.visits(size / 2n, size)]).toEqual([size, [size - 1n, 1n]]);
  });

  // Doubles end at 53 bits, and limbs at 110 and 222. With 18 intervals wide values are limbs; with 2, bigints.
  const sizes = [52n, 53n, 54n, 109n, 110n, 111n, 112n, 222n].flatMap((bits) =>
    [-1n, 0n, 3n].map((by) => 2n ** bits + by),
  );
  it.each([2, 18])(
    "answers every query on a rotation by 1 in %i intervals, whichever comes first",
    (count) => {
      for (const size of sizes) {
        const part = (size - 1n) / BigInt(count - 1);
        const lengths = [...Array(count - 2).fill(part), size - 1n - BigInt(count - 2) * part, 1n];
        const weight = 2n ** 53n / size + 1n;
        const fresh = () =>
          IntervalExchange.fromPermutation(lengths, [count - 1, ...range(count - 1)]).withWeights(
            lengths.map(() => weight),
          );
        const partial = (exchange) => PartialIntervalExchange.fromPieces(size, exchange.pieces.slice(0, -1));
        const x = size / 2n;
        const questions = [
          [(e) => e.period(x), size],
          [(e) => e.iterate(x, 2n * size - 1n), x - 1n],
          [(e) => e.iterate(x, -size - 2n), x - 2n],
          [(e) => e.visits(x, size), lengths],
          [(e) => e.visits(x, -3n * size), lengths.map((length) => -3n * length)],
          [
            (e) =>
              e.totalVisits([x, 0, 1].map((from) => ({ from, steps: size - 1n }))).reduce((a, b) => a + b),
            3n * size - 3n,
          ],
          [(e) => e.weightSum(x, 2n * size - 1n), (2n * size - 1n) * weight],
          [(e) => e.stepsBetween(x, x - 1n), size - 1n],
          [(e) => e.cycles(), [{ length: size, count: 1n }]],
          [(e) => e.bands().map((band) => band.weight), [size * weight]],
          [(e) => e.firstReturn(x, x + 1n).pieces[0].weight, size * weight],
          [
            (e) => partial(e).follow(1),
            { kind: "exit", value: size - 1n, steps: size - 2n, weight: (size - 2n) * weight },
          ],
          [(e) => partial(e).paths(), [{ start: 0n, end: size - 1n, count: 1n, steps: size - 1n }]],
        ];
        const used = fresh();
        for (const [ask, answer] of questions) expect([ask(fresh()), ask(used)]).toEqual([answer, answer]);
      }
    },
  );
});

it("sums the visits of stretches that lap and run backwards in two passes", () => {
  fc.assert(
    fc.property(
      totals(smallLength),
      fc.array(fc.tuple(draws, fc.bigInt(-(10n ** 20n), 10n ** 20n)), { minLength: 5 }),
      (given, draws) => {
        const exchange = IntervalExchange.fromPieces(given.size, given.pieces);
        const stretches = draws.map(([draw, steps]) => ({ from: below(given.size, draw), steps }));
        const sum = stretches
          .map(({ from, steps }) => exchange.visits(from, steps))
          .reduce((total, visits) => total.map((count, piece) => count + visits[piece]));
        // The log is one batch, and a pass reports once for each batch.
        let passes = 0;
        expect(exchange.withOptions({ onProgress: () => passes++ }).totalVisits(stretches)).toEqual(sum);
        expect(passes).toBeLessThanOrEqual(2);
      },
    ),
    { ...SEEDED, numRuns: 40 },
  );
});
