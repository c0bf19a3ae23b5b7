import fc from "fast-check";
import { expect, test } from "vitest";
import { IntervalExchange } from "../../src/index.js";
import { gainsByNarrowing } from "../../src/vectors/choose.js";

const [COUNT, BITS] = [4200, 400];

test("narrowed heights and visits count every step, and agree with the shifts", () => {
  const lengths = fc.sample(fc.noBias(fc.bigInt(1n, 1n << BigInt(BITS))), { seed: 50, numRuns: COUNT });
  const order = [...lengths.keys()].sort((a, b) => Number((lengths[a] % 99991n) - (lengths[b] % 99991n)));
  // This one wins first, in a division of very many rounds.
  lengths[COUNT - 1] <<= 30n;
  expect(gainsByNarrowing(COUNT, BITS, "lookup")).toBe(true);
  const exchange = IntervalExchange.fromPermutation(lengths, order);
  const [x, k] = [exchange.size / 3n, 3n ** 100n];
  const visits = exchange.visits(x, k);
  const y = exchange.pieces.reduce((at, { start, target }, i) => at + visits[i] * (target - start), x);
  expect(visits.reduce((sum, count) => sum + count)).toBe(k);
  expect(exchange.iterate(x, k + 1n)).toBe(exchange.apply(y));
});
