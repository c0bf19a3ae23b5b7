import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { IntervalExchange, PartialIntervalExchange } from "../src/index.js";
import { below, draws, flipping, partials, pieceOf, range, SEEDED, stepThrough, totals } from "./slow.js";

const build = ({ size, pieces }) => PartialIntervalExchange.fromPieces(size, pieces);
const short = fc.oneof(fc.bigInt(1n, 3n), fc.bigInt(1n, 25n));
const plain = fc.oneof(totals(short), partials(short));
const exchanges = fc.oneof(plain, flipping(plain));

/** The values of an orbit, up to its exit or once round. */
function valuesFrom(pieces, x) {
  const values = new Set();
  for (let y = x; !values.has(y); y = stepThrough(pieces, y, 1n).value) values.add(y);
  return [...values];
}

describe("against stepping", { timeout: 60_000 }, () => {
  it("gives bands that hold each cycle once, with its length and weight", () => {
    fc.assert(
      fc.property(exchanges, (given) => {
        const { size, pieces } = given;
        const covered = [];
        const words = [];
        for (const { start, width, length, weight } of build(given).bands()) {
          const cycles = range(width).map((i) => valuesFrom(pieces, start + i));
          const [word, ...others] = cycles.map((cycle) => cycle.map((x) => pieceOf(pieces, x)).join(" "));
          expect(others).toEqual(others.map(() => word));
          expect(stepThrough(pieces, start)).toMatchObject({ kind: "cycle", steps: length, weight });
          // No other band has the same word, from whichever step it is read.
          expect(
            words.filter((each) => each.length === word.length && ` ${each} ${each} `.includes(` ${word} `)),
          ).toEqual([]);
          words.push(word);
          covered.push(...cycles.flat());
        }
        const periodic = range(size).filter((x) => stepThrough(pieces, x).kind === "cycle");
        expect(covered.sort((a, b) => Number(a - b))).toEqual(periodic);
      }),
      SEEDED,
    );
  });

  it("lists every path once, with its steps and weight", () => {
    fc.assert(
      fc.property(exchanges, (given) => {
        const images = new Set(
          given.pieces.flatMap(({ target, length }) => range(length).map((i) => target + i)),
        );
        const expected = range(given.size)
          .filter((x) => !images.has(x))
          .map((x) => [x, stepThrough(given.pieces, x)])
          .map(([x, { value, steps, weight }]) => [x, value, steps, weight]);
        const listed = (bundles) =>
          bundles.flatMap(({ start, end, count, steps, weight, flipped }) =>
            range(count).map((i) => [start + i, end + (flipped ? count - 1n - i : i), steps, weight]),
          );
        expect(listed(build(given).paths({ weight: true }))).toEqual(expected);
        expect(listed(build(given).paths())).toEqual(expected.map((path) => path.with(3, undefined)));
      }),
      SEEDED,
    );
  });

  it("gives the first return to any intervals, in any order", () => {
    fc.assert(
      fc.property(exchanges, fc.array(draws, { maxLength: 6 }), (given, cuts) => {
        const ends = [...new Set([0n, given.size, ...cuts.map((cut) => below(given.size, cut))])];
        const sorted = ends.toSorted((a, b) => Number(a - b));
        const intervals = ends
          .filter((start, i) => start < given.size && i % 3 !== 2)
          .map((start) => ({ start, length: sorted[sorted.indexOf(start) + 1] - start }));
        const kept = intervals.flatMap(({ start, length }) => range(length).map((i) => start + i));
        const returns = kept.map((x) => {
          const later = valuesFrom(given.pieces, x).findIndex((y, i) => i > 0 && kept.includes(y));
          const { kind, value, weight } = stepThrough(given.pieces, x, later < 0 ? undefined : BigInt(later));
          return kind === "exit" ? undefined : [BigInt(kept.indexOf(value)), weight];
        });
        const induced = build(given).firstReturn(intervals);
        const step = (x) =>
          induced.apply(x) === undefined ? undefined : [induced.apply(x), induced.weightSum(x, 1)];
        expect(range(induced.size).map(step)).toEqual(returns);
      }),
      SEEDED,
    );
  });

  it("reads the pieces that an orbit visits from any step", () => {
    fc.assert(
      fc.property(exchanges, draws, fc.bigInt(0n, 30n), (given, draw, from) => {
        const x = below(given.size, draw);
        const letters = build(given).itinerary(x, from);
        const slow = range(20).map((k) =>
          pieceOf(given.pieces, stepThrough(given.pieces, x, from + k).value),
        );
        expect(slow.map(() => letters.next().value ?? -1)).toEqual(slow);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });
});

it("reads a rotation's word from step 10^100, and from before the start", () => {
  const [a, b] = [10n ** 40n + 1n, 7n ** 47n];
  const rotation = IntervalExchange.fromPermutation([a, b], [1, 0]);
  for (const from of [10n ** 100n, -5n]) {
    const letters = rotation.itinerary(0, from);
    const expected = range(30).map((k) => (below(a + b, (from + k) * b) < a ? 0 : 1));
    expect(expected.map(() => letters.next().value)).toEqual(expected);
  }
});

it.each([
  [[3, 2, 1, 0], true, 2, [2]],
  [[2, 1, 0], true, 1, [0, 0]],
  [[1, 0, 3, 2], false, 2, [0, 0]],
])("knows the invariants of the order %j", (order, isIrreducible, genus, stratum) => {
  const exchange = IntervalExchange.fromPermutation(
    order.map(() => 1),
    order,
  );
  expect([exchange.isIrreducible(), exchange.genus(), exchange.stratum()]).toEqual([
    isIrreducible,
    genus,
    stratum,
  ]);
});
