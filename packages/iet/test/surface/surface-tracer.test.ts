import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { Exchange } from "../../src/exchange.js";
import { PartialIntervalExchange } from "../../src/index.js";
import { ExchangeSurface, PaddedExchange, SurfaceTracer } from "../../src/surface/index.js";
import { below, draws, partials, SEEDED, smallLength, stepThrough, wideLength } from "../slow.js";

const SLOW = { timeout: 120_000 };
const tracerOf = (size, pieces, options?) =>
  new SurfaceTracer(PartialIntervalExchange.fromPieces(size, pieces), options);
const withCode = (code) => expect.objectContaining({ name: "ExchangeError", code });

afterEach(() => vi.restoreAllMocks());

it("answers as stepping does from any value, and runs no induction", SLOW, () => {
  const induction = vi.spyOn(Exchange.prototype, "query");
  const counts = fc.oneof(fc.bigInt(0n, 5n), fc.bigInt(0n, 2000n));
  const property = fc.property(partials(smallLength), draws, counts, ({ size, pieces }, draw, count) => {
    const tracer = tracerOf(size, pieces);
    const x = below(size, draw);
    const { kind, value, steps, weight } = stepThrough(pieces, x);
    expect(tracer.follow(x)).toEqual({ kind, value, steps, weight });
    for (const k of [count, steps, steps + 1n, steps + size + 2n]) {
      const expected = stepThrough(pieces, x, k);
      if (expected.steps < k) {
        expect(tracer.iterate(x, k)).toBeUndefined();
        expect(() => tracer.weightSum(x, k)).toThrow(withCode("past-exit"));
        expect(() => tracer.visits(x, k)).toThrow(withCode("past-exit"));
      } else {
        expect(tracer.iterate(x, k)).toBe(expected.value);
        expect(tracer.weightSum(x, k)).toBe(expected.weight);
        expect(tracer.visits(x, k)).toEqual(expected.visits);
      }
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 250 });
  expect(induction).not.toHaveBeenCalled();
});

it("agrees with the induction on huge exchanges", SLOW, () => {
  const property = fc.property(partials(wideLength(130)), draws, draws, ({ size, pieces }, first, second) => {
    const exchange = PartialIntervalExchange.fromPieces(size, pieces);
    const tracer = new SurfaceTracer(exchange);
    const stretches = [first, second].map((draw) => {
      const from = below(size, draw);
      const orbit = exchange.follow(from);
      const steps = orbit.kind === "cycle" ? draw : below(orbit.steps + 1n, draw / size);
      expect(tracer.follow(from)).toEqual(orbit);
      expect(tracer.iterate(from, steps)).toBe(exchange.iterate(from, steps));
      expect(tracer.weightSum(from, steps)).toBe(exchange.weightSum(from, steps));
      return { from, steps };
    });
    expect(tracer.totalVisits(stretches)).toEqual(exchange.totalVisits(stretches));
  });
  fc.assert(property, SEEDED);
});

it("lets every value exit at once when there are no pieces", () => {
  const tracer = tracerOf(10n ** 40n, []);
  expect(tracer.follow(7)).toEqual({ kind: "exit", value: 7n, steps: 0n, weight: 0n });
  expect([tracer.iterate(7, 0), tracer.iterate(7, 1)]).toEqual([7n, undefined]);
  expect(tracer.visits(7, 0)).toEqual([]);
  expect(tracerOf(0, []).totalVisits([])).toEqual([]);
});

it("refuses a value out of range, and steps that are negative or not exact", () => {
  const tracer = tracerOf(5, [{ start: 0, length: 4, target: 1 }]);
  expect(() => tracer.follow(5)).toThrow(withCode("out-of-range"));
  expect(() => tracerOf(0, []).follow(0)).toThrow(withCode("out-of-range"));
  expect(() => tracer.iterate(0, -1)).toThrow(withCode("out-of-range"));
  expect(() => tracer.weightSum(0, 2 ** 53)).toThrow(withCode("bad-integer"));
});

it("refuses what is no exchange, flips, and unknown options, in every class", () => {
  const [plain, flipped] = [false, true].map((flipped) =>
    PartialIntervalExchange.fromPieces(2, [{ start: 0, length: 2, target: 0, flipped }]),
  );
  for (const Class of [SurfaceTracer, ExchangeSurface, PaddedExchange]) {
    for (const exchange of [undefined, null, {}, [], flipped])
      expect(() => new Class(exchange)).toThrow(withCode("bad-pieces"));
  }
  for (const Class of [SurfaceTracer, ExchangeSurface]) {
    expect(() => new Class(plain, { onprogress() {} })).toThrow(withCode("unknown-key"));
    for (const options of [null, { onProgress: 1 }])
      expect(() => new Class(plain, options)).toThrow(withCode("bad-options"));
  }
  expect(() => new SurfaceTracer(plain).totalVisits([null])).toThrow(withCode("bad-integer"));
});

it("answers rightly after a query is cancelled at any report", () => {
  const size = 10n ** 30n;
  const pieces = [{ start: 0n, length: size - 1n, target: 1n, weight: -3n }];
  const listener = vi.fn();
  tracerOf(size, pieces, { onProgress: listener }).follow(0);
  expect(listener).toHaveBeenCalled();
  for (const cancelAt of listener.mock.calls.keys()) {
    let calls = 0;
    const onProgress = () => {
      if (calls++ === cancelAt) throw new Error("cancelled");
    };
    const tracer = tracerOf(size, pieces, { onProgress });
    expect(() => tracer.follow(0)).toThrow("cancelled");
    expect(tracer.follow(0)).toEqual({
      kind: "exit",
      value: size - 1n,
      steps: size - 1n,
      weight: 3n - 3n * size,
    });
  }
});
