import fc from "fast-check";
import { expect, test } from "vitest";
import { IntervalExchange } from "../../src/index.js";

// Heights and visits are narrowed only in limbs, so these have many pieces and wide lengths. Some lengths are far
// shorter than the rest, which makes divisions of very many rounds.
const lengths = fc.array(
  fc.constantFrom(20n, 200n, 400n, 400n).chain((bits) => fc.noBias(fc.bigInt(1n, 1n << bits))),
  { minLength: 20, maxLength: 40 },
);

test("narrowed heights and visits take a value where its shifts do, and back again", () => {
  fc.assert(
    fc.property(lengths, fc.noBias(fc.bigInt(0n, 1n << 380n)), (given, k) => {
      const exchange = IntervalExchange.fromPermutation(given, [...given.keys()].reverse());
      const x = exchange.size / 3n;
      exchange.period(x);
      const visits = exchange.visits(x, k);
      const y = exchange.pieces.reduce((at, { start, target }, i) => at + visits[i] * (target - start), x);
      expect(visits.reduce((sum, count) => sum + count)).toBe(k);
      expect(exchange.invert().iterate(y, k)).toBe(x);
    }),
    { seed: 50, numRuns: 8 },
  );
});
