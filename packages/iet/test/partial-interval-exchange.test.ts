import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PartialIntervalExchange } from "../src/index.js";
import {
  below,
  draws,
  partials,
  range,
  SEEDED,
  slowCycles,
  smallLength,
  stepThrough,
  WIDTHS,
  wideLength,
} from "./slow.js";

const build = ({ size, pieces }, options?) => PartialIntervalExchange.fromPieces(size, pieces, options);
const small = partials(smallLength);

describe("the paper's partial exchange", () => {
  const paper = PartialIntervalExchange.fromPieces(15, [
    { start: 0, length: 4, target: 11 },
    { start: 4, length: 2, target: 0 },
    { start: 7, length: 8, target: 2 },
  ]);

  it("has the domain and codomain that the paper gives", () => {
    expect(paper.domain()).toEqual([
      { start: 0n, length: 6n },
      { start: 7n, length: 8n },
    ]);
    expect(paper.codomain()).toEqual([
      { start: 0n, length: 10n },
      { start: 11n, length: 4n },
    ]);
  });

  it("takes 10 through all its other values to 6", () => {
    expect(paper.follow(10)).toEqual({ kind: "exit", value: 6n, steps: 14n, weight: 0n });
    expect(paper.paths()).toEqual([{ start: 10n, end: 6n, count: 1n, steps: 14n }]);
  });

  it("refuses steps backwards or past the exit", () => {
    expect(() => paper.iterate(0, -1)).toThrow(/invert/);
    expect(() => paper.visits(10, 15)).toThrow(expect.objectContaining({ code: "past-exit" }));
  });
});

describe("against stepping", { timeout: 60_000 }, () => {
  it("follows every value, first on a fresh exchange and then on a used one", () => {
    fc.assert(
      fc.property(small, (given) => {
        const used = build(given);
        const values = range(given.size);
        const expected = values.map((x) => stepThrough(given.pieces, x)).map(({ visits, ...orbit }) => orbit);
        expect(values.map((x) => build(given).follow(x))).toEqual(expected);
        expect(values.map((x) => used.follow(x))).toEqual(expected);
        expect(used.cycles()).toEqual(slowCycles(given.size, given.pieces));
      }),
      SEEDED,
    );
  });

  it("iterates up to the exit and no further", () => {
    fc.assert(
      fc.property(small, draws, (given, draw) => {
        const exchange = build(given);
        const x = below(given.size, draw);
        const { steps, visits } = stepThrough(given.pieces, x);
        expect(exchange.visits(x, exchange.follow(x).steps)).toEqual(visits);
        const reached = new Map();
        for (const k of range(steps + 3n)) {
          const slow = stepThrough(given.pieces, x, k);
          expect(exchange.iterate(x, k)).toBe(slow.steps === k ? slow.value : undefined);
          if (!reached.has(slow.value)) reached.set(slow.value, k);
        }
        expect(range(given.size).map((y) => exchange.stepsBetween(x, y))).toEqual(
          range(given.size).map((y) => reached.get(y)),
        );
        const half = stepThrough(given.pieces, x, steps / 2n);
        const stretches = [
          { from: x, steps: half.steps },
          { from: half.value, steps: steps - half.steps },
          { from: x, steps },
        ];
        expect(exchange.totalVisits(stretches)).toEqual(visits.map((count) => 2n * count));
      }),
      SEEDED,
    );
  });

  it("lists every path once", () => {
    fc.assert(
      fc.property(small, (given) => {
        const images = new Set(
          given.pieces.flatMap(({ target, length }) => range(length).map((i) => target + i)),
        );
        const expected = range(given.size)
          .filter((x) => !images.has(x))
          .map((x) => [x, stepThrough(given.pieces, x).value, stepThrough(given.pieces, x).steps]);
        const listed = build(given)
          .paths()
          .flatMap(({ start, end, count, steps }) => range(count).map((i) => [start + i, end + i, steps]));
        expect(listed).toEqual(expected);
      }),
      SEEDED,
    );
  });
});

describe.each(WIDTHS)("with lengths of %i bits", { timeout: 60_000 }, (bits) => {
  it("reaches an exit that stepping confirms, by the single pass and by the index alike", () => {
    fc.assert(
      fc.property(partials(wideLength(bits), 30), draws, (given, draw) => {
        const x = below(given.size, draw);
        const orbit = build(given).follow(x);
        const indexed = build(given);
        const early = orbit.steps > 20n ? orbit.steps - 20n : 0n;
        const last = stepThrough(given.pieces, indexed.iterate(x, early), orbit.steps - early);
        expect([last.value, last.weight + indexed.weightSum(x, early)]).toEqual([orbit.value, orbit.weight]);
        expect(indexed.apply(orbit.value) === undefined).toBe(orbit.kind === "exit");
        expect(indexed.follow(x)).toEqual(orbit);
      }),
      { ...SEEDED, numRuns: 10 },
    );
  });
});

it("runs down a corridor of 10^100 steps", () => {
  const size = 3n * 10n ** 100n + 3n;
  const corridor = PartialIntervalExchange.fromPieces(size, [
    { start: 0, length: size - 3n, target: 3, weight: 7 },
  ]);
  expect(corridor.follow(1)).toEqual({
    kind: "exit",
    value: size - 2n,
    steps: 10n ** 100n,
    weight: 7n * 10n ** 100n,
  });
});

it("takes up a cancelled induction where it stopped", () => {
  let [a, b] = [1n, 1n];
  for (let i = 0; i < 9000; i++) [a, b] = [b, a + b];
  const pieces = [
    { start: 1n, length: a - 1n, target: b + 1n },
    { start: a, length: b, target: 0n },
  ];
  const run = (cancel) => {
    const reports = [];
    const onProgress = (steps) => {
      if (reports.push(steps) === 2 && cancel) throw new Error("cancelled");
    };
    const exchange = build({ size: a + b, pieces }, { onProgress });
    if (cancel) expect(() => exchange.follow(b)).toThrow("cancelled");
    return [exchange.follow(b), reports.filter(Boolean)];
  };
  expect(run(true)).toEqual(run(false));
  expect(run(false)[0].steps).toBe(a + b - 1n);
});

it("takes columns, typed arrays too, and refuses uneven ones", () => {
  const columns = { starts: Float64Array.of(4, 0), lengths: BigInt64Array.of(2n, 4n), targets: [0, 11n] };
  expect(PartialIntervalExchange.fromColumns(15, columns).pieces).toEqual([
    { start: 4n, length: 2n, target: 0n, weight: 0n },
    { start: 0n, length: 4n, target: 11n, weight: 0n },
  ]);
  expect(() => PartialIntervalExchange.fromColumns(15, { ...columns, weights: [1] })).toThrow(/equally long/);
});
