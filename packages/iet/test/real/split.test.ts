import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PartialRealIntervalExchange, RealIntervalExchange } from "../../src/real/index.js";
import { SEEDED } from "../slow.js";
import { arnouxYoccoz, picks, realExchanges, slowFollow, stepReals, written, ZERO } from "./slow.js";

const build = ({ size, pieces }) => PartialRealIntervalExchange.fromPieces(size, pieces);
const closed = realExchanges(true).map((given) => ({ ...given, open: false }));
const holds = ({ start, width }, x) => x.compare(start) >= 0 && x.compare(start.add(width)) < 0;
const inverseOf = ({ pieces }) => ({
  pieces: pieces.map((p) => ({ ...p, start: p.target, target: p.start })),
});

test("bands and paths are what stepping finds from edge to edge, and with the remainder they fill the range", () => {
  fc.assert(
    fc.property(closed, fc.bigInt(0n, 40n), (given, horizon) => {
      const { bands, paths, remainder } = build(given).split(horizon);
      let measure = remainder.reduce((sum, part) => sum.add(part.measure), ZERO);
      for (const { start, end, width, period, steps = period, weight } of [...bands, ...paths]) {
        measure = measure.add(width.multiply(period ?? steps + 1n));
        for (const offset of [ZERO, width.multiply("0.999999")]) {
          const orbit = { kind: end ? "exit" : "cycle", value: (end ?? start).add(offset), steps, weight };
          expect(written(slowFollow(given, start.add(offset), steps))).toEqual(written(orbit));
        }
      }
      expect(measure.equals(given.size)).toBe(true);
      for (const { proof, start, width } of remainder) {
        const example = start.add(width.divide(2));
        if (proof) expect(build(given).follow(example, 10n ** 9n).kind).toBe("undecided");
        else expect(slowFollow(given, example, horizon).kind).toBe("undecided");
      }
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("a value is in a band or a path just when its whole orbit is within the horizon", () => {
  fc.assert(
    fc.property(closed, picks, fc.bigInt(0n, 20n), (given, pick, horizon) => {
      const [exchange, x] = [build(given), pick(given)];
      const { bands, paths } = exchange.split(horizon);
      const limit = exchange.isRational ? 200n : horizon;
      const [ahead, behind] = [given, inverseOf(given)].map((each) => slowFollow(each, x, limit));
      const inBand =
        stepReals(given, x, limit, (y) => bands.some((band) => holds(band, y))).kind === "stopped";
      expect(inBand).toBe(ahead.kind === "cycle");
      const isShortPath =
        ahead.kind === "exit" && behind.kind === "exit" && ahead.steps + behind.steps <= limit;
      expect(paths.some((path) => holds(path, behind.value))).toBe(isShortPath);
    }),
    SEEDED,
  );
});

test("intervalxt's example has one band and one part with no periodic orbit", () => {
  const lengths = { a: 1, b: 3, c: "sqrt(2)", d: 3, e: 3 };
  const { bands, paths, remainder } = RealIntervalExchange.fromRows(
    "b a c d e",
    "d c a e b",
    lengths,
  ).split();
  expect(written([bands, paths])).toEqual([[{ start: "0", width: "3", period: "3", weight: "0" }], []]);
  expect(written(remainder)).toMatchObject([{ proof: "boshernitzan", measure: "1 + sqrt(2)" }]);
});

test("the exchange of Arnoux and Yoccoz is self-similar", () => {
  const exchange = arnouxYoccoz();
  expect(written(exchange.split())).toMatchObject({
    bands: [],
    remainder: [{ proof: "loop", measure: `${exchange.size}` }],
  });
  expect(written(exchange.split(3))).toMatchObject({ remainder: [{ measure: `${exchange.size}` }] });
  expect(exchange.split(3).remainder[0].proof).toBeUndefined();
});

test("each part gets its own proof", () => {
  const lengths = [1, "sqrt(2)", 5, 1, "sqrt(3)"];
  const { bands, remainder } = RealIntervalExchange.fromPermutation(lengths, [1, 0, 2, 4, 3]).split();
  expect(written(bands)).toMatchObject([{ start: "1 + sqrt(2)", width: "5", period: "1" }]);
  expect(written(remainder)).toMatchObject([
    { proof: "boshernitzan", measure: "1 + sqrt(2)" },
    { proof: "boshernitzan", measure: "1 + sqrt(3)" },
  ]);
});

test("a rotation with a hole 10^-40 wide has three bundles of paths, by the three-gap theorem", () => {
  const [root, hole] = [Real.sqrt(2), Real.parse("1e-40")];
  const exchange = PartialRealIntervalExchange.fromPieces(root.add(1), [
    { start: hole, length: hole.negate().add(1), target: root.add(hole) },
    { start: 1, length: root, target: 0 },
  ]);
  const { bands, paths, remainder } = exchange.split();
  expect([bands, remainder]).toEqual([[], []]);
  const [short, middle, long] = paths.map(({ steps }) => steps + 1n).sort((a, b) => Number(a - b));
  expect([paths.length, short + middle]).toEqual([3, long]);
  for (const { start, end, steps } of paths) {
    expect(written(exchange.follow(start))).toMatchObject(written({ kind: "exit", value: end, steps }));
  }
});
