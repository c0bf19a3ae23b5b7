import { expect, it } from "vitest";
import { IntervalExchange, LinearInvolution, PartialIntervalExchange, rauzySteps } from "../src/index.js";
import { RealIntervalExchange } from "../src/real/index.js";
import { ExchangeSurface, PaddedExchange, SurfaceTracer } from "../src/surface/index.js";

const TOO_LARGE = expect.objectContaining({
  name: "ExchangeError",
  code: "too-large",
  cause: expect.any(RangeError),
});

/** The longest power of two that Node holds. It refuses to double it before doing any work. */
const longest = () => 1n << (2n ** 30n - 1n);

it("refuses a range, a sum of weights and a padding that no bigint can hold", () => {
  const huge = longest();
  const heavy = IntervalExchange.fromPermutation([5, 8], [1, 0]).withWeights([huge, huge]);
  const steps = rauzySteps(heavy);
  const calls = [
    () => IntervalExchange.fromPermutation([huge, huge], [1, 0]),
    () => PartialIntervalExchange.fromPieces(huge, []),
    () => LinearInvolution.fromRows({ top: [0], bottom: [0], lengths: [huge] }),
    () => heavy.compose(heavy),
    () => heavy.rauzyStep(),
    () => new ExchangeSurface(heavy).iterate(0, huge),
    () => new PaddedExchange(PartialIntervalExchange.fromPieces(1n << (2n ** 29n + 99n), [])),
    () => steps.next(),
    // The step was left half made.
    () => steps.next(),
    () => steps.rows(),
  ];
  for (const call of calls) expect(call).toThrow(TOO_LARGE);
}, 60_000);

// Long work on such numbers would take minutes, so here a progress callback throws what Firefox would.
const partial = (options) =>
  PartialIntervalExchange.fromPieces(
    2n ** 4000n + 3n ** 2523n,
    [
      { start: 1, length: 2n ** 4000n - 1n, target: 3n ** 2523n + 1n },
      { start: 2n ** 4000n, length: 3n ** 2523n, target: 0 },
    ],
    options,
  );

it.each([
  ["follow", partial, (exchange) => exchange.follow(5)],
  ["totalVisits", partial, (exchange) => exchange.visits(5, 10n ** 900n)],
  ["firstReturn", partial, (exchange) => exchange.firstReturn(5, 6).pieces],
  ["paths", partial, (exchange) => exchange.paths()],
  ["a surface", (options) => new SurfaceTracer(partial(), options), (tracer) => tracer.iterate(5, 3)],
  [
    "real lengths",
    (options) => RealIntervalExchange.fromPermutation([1, "sqrt(2)"], [1, 0], options),
    (exchange) => exchange.visits(0, 10n ** 50n),
  ],
])("gives its own error for an overflow within %s, and stays whole", (_, build, ask) => {
  let error: Error | undefined = new RangeError("BigInt is too large to allocate");
  const exchange = build({
    onProgress() {
      if (error) throw error;
    },
  });
  expect(() => ask(exchange)).toThrow(TOO_LARGE);
  error = undefined;
  expect(ask(exchange)).toEqual(ask(build({})));
});
