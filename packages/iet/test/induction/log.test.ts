import { expect, it, vi } from "vitest";
import { IntervalExchange } from "../../src/index.js";
import { StepsByLabel } from "../../src/induction/steps-by-label.js";

/** Short intervals in a scrambled order, after which the last one has the given length. */
function scrambled(count, last) {
  const hash = (i) => Math.imul(i + 1, 0x9e3779b1 + 2 * i) >>> 0;
  const lengths = Array.from({ length: count }, (_, i) => (i === count - 1 ? last : 1 + (hash(i) % 13)));
  const order = [...lengths.keys()].sort((a, b) => hash(a + count) - hash(b + count));
  return IntervalExchange.fromPermutation(lengths, order);
}

it.each([2 ** 13, 2 ** 13 + 1, 2 ** 15, 2 ** 15 + 1])(
  "stores the steps of %i labels, at the edge of an array's width",
  { timeout: 60_000 },
  (count) => {
    const exchange = scrambled(count, 5);
    expect(exchange.cycles().reduce((sum, { length, count }) => sum + length * count, 0n)).toBe(
      exchange.size,
    );
    let x = exchange.size - 1n;
    for (let step = 0; step < 3000; step++) x = exchange.apply(x);
    expect(exchange.iterate(exchange.size - 1n, 3000)).toBe(x);
  },
);

it("reads few steps for a later query, though one long piece wins thousands in a row", () => {
  const exchange = scrambled(5000, 10 ** 9);
  const x = exchange.size / 2n;
  exchange.iterate(0, 10n ** 20n);
  const reads = vi.spyOn(StepsByLabel.prototype, "nextStep");
  expect(exchange.stepsBetween(x, exchange.apply(x))).toBe(1n);
  expect(reads.mock.calls.length).toBeLessThan(500);
  reads.mockRestore();
});
