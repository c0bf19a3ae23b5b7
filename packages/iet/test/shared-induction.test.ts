import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PartialIntervalExchange } from "../src/index.js";
import { below, draws, partials, SEEDED, wideLength } from "./slow.js";

const build = ({ size, pieces }, options?) => PartialIntervalExchange.fromPieces(size, pieces, options);

/** A rotation by Fibonacci numbers with one value missing, whose one path takes several batches to induce. */
function longPath() {
  let [a, b] = [1n, 1n];
  for (let i = 0; i < 5000; i++) [a, b] = [b, a + b];
  const pieces = [
    { start: 1n, length: a - 1n, target: b + 1n, weight: 1n },
    { start: a, length: b, target: 0n, weight: 1n },
  ];
  const size = a + b;
  /** The steps from the value that is k steps along the path. */
  const along = (k) => [((k + 1n) * b) % size, size - 1n - k];
  return { size, pieces, along };
}

describe("progress", () => {
  const given = longPath();

  it("goes to the query's own callback, which may query the same exchange", () => {
    const [[x, fromX], [y, fromY]] = [given.along(0n), given.along(10n ** 500n)];
    const steps = { shared: 0, outer: 0, inner: 0 };
    const shared = build(given, { onProgress: (more) => (steps.shared += more) });
    const inner = shared.withOptions({ onProgress: (more) => (steps.inner += more) });
    const answers = [];
    const outer = shared.withOptions({
      onProgress(more) {
        steps.outer += more;
        if (answers.push(inner.follow(y).steps) === 3) shared.dropIndex();
      },
    });
    expect(outer.follow(x)).toEqual({ kind: "exit", value: 0n, steps: fromX, weight: fromX });
    expect(answers.length).toBeGreaterThan(3);
    expect(new Set(answers)).toEqual(new Set([fromY]));
    expect([steps.shared, steps.outer > 0, steps.inner > 0]).toEqual([0, true, true]);
    expect(steps.outer + steps.inner).toBe(Math.max(shared.inductionSteps(x), shared.inductionSteps(y)));
  });

  it("can cancel a query at any report, and leaves the exchange whole", () => {
    const [[x], [y]] = [given.along(5n), given.along(10n ** 300n + 5n)];
    const exchange = build(given);
    let cancelled = 0;
    for (let allowed = 0; ; allowed++) {
      let left = allowed;
      const onProgress = () => {
        if (left-- === 0) throw new RangeError("cancelled");
      };
      try {
        expect(exchange.withOptions({ onProgress }).iterate(x, 10n ** 300n)).toBe(y);
        break;
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
        cancelled++;
      }
    }
    expect(cancelled).toBeGreaterThan(1);
  });
});

describe("whatever was asked before", { timeout: 60_000 }, () => {
  const wide = partials(wideLength(150), 30);
  const runs = { ...SEEDED, numRuns: 12 };

  it("needs the same steps of the induction for a value", () => {
    fc.assert(
      fc.property(wide, draws, draws, (given, a, b) => {
        const [x, y] = [below(given.size, a), below(given.size, b)];
        let reported = 0;
        build(given, { onProgress: (more) => (reported += more) }).follow(x);
        const [followed, finished] = [build(given), build(given)];
        followed.follow(y);
        finished.cycles();
        expect([build(given), followed, finished].map((exchange) => exchange.inductionSteps(x))).toEqual([
          reported,
          reported,
          reported,
        ]);
      }),
      runs,
    );
  });

  it("keeps its index within the limit, and frees it on request", () => {
    const given = longPath();
    const exchange = build(given);
    exchange.cycles();
    exchange.dropIndex();
    const bare = exchange.bytesHeld;
    expect(bare).toBeGreaterThan(build(given).bytesHeld + 2 * 5000);
    const held = [2 ** 30, 3_000_000, 100_000, 0].map((maxIndexBytes) => {
      for (const k of [10n ** 900n, 7n ** 900n]) {
        expect(exchange.withOptions({ maxIndexBytes }).iterate(given.along(0n)[0], k)).toBe(
          given.along(k)[0],
        );
        expect(exchange.bytesHeld - bare).toBeLessThanOrEqual(maxIndexBytes);
      }
      return exchange.bytesHeld - bare;
    });
    expect(held[0]).toBeGreaterThan(3_000_000);
    exchange.follow(1);
    expect(exchange.bytesHeld).toBeGreaterThan(bare);
    exchange.dropIndex();
    expect(exchange.bytesHeld).toBe(bare);
  });
});
