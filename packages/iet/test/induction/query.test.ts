import fc from "fast-check";
import { expect, it } from "vitest";
import { IntervalExchange } from "../../src/index.js";
import { below, draws, SEEDED, totals, wideLength } from "../slow.js";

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
