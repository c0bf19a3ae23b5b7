import { expect, it, vi } from "vitest";

it("takes exchanges and errors from another copy of the package as its own", async () => {
  const ours = await import("../src/index.js");
  vi.resetModules();
  const theirs = await import("../src/index.js");
  expect(theirs.IntervalExchange).not.toBe(ours.IntervalExchange);

  const [turn, back] = [ours, theirs].map((copy, i) =>
    copy.IntervalExchange.fromPermutation([1 + i, 2 - i], [1, 0]),
  );
  expect(turn.compose(back).cycles()).toEqual([{ length: 1n, count: 3n }]);
  expect(turn.invert().equals(back)).toBe(true);
  expect([back instanceof ours.IntervalExchange, back instanceof ours.PartialIntervalExchange]).toEqual([
    true,
    false,
  ]);
  expect([...ours.rauzySteps(back)]).toEqual([...theirs.rauzySteps(back)]);

  class Special extends ours.ExchangeError {}
  const errors = [new theirs.ExchangeError("overlap", ""), new Special("overlap", ""), new Error(), null];
  expect(errors.map((error) => error instanceof ours.ExchangeError)).toEqual([true, true, false, false]);
  expect(errors.map((error) => error instanceof Special)).toEqual([false, true, false, false]);
});
