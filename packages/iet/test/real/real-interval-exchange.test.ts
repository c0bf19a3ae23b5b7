import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IntervalExchange, rauzySteps } from "../../src/index.js";
import { RealIntervalExchange } from "../../src/real/index.js";
import { SEEDED, totals, wideLength } from "../slow.js";
import { arnouxYoccoz, picks, realExchanges, stepReals, TRIBONACCI, written } from "./slow.js";

const build = ({ size, pieces }) => RealIntervalExchange.fromPieces(size, pieces);
const FEW = { ...SEEDED, numRuns: 40 };

test("fractions work as typed", () => {
  const exchange = RealIntervalExchange.fromRows("a b c", "c b a", { a: "1/3", b: "2/3", c: 1 });
  expect(written(exchange.apply("1/6"))).toBe("11/6");
  expect(written(exchange.follow("1/6", 0))).toMatchObject({ kind: "cycle", steps: "6" });
  expect(written(exchange.iterate("1/6", 10n ** 100n))).toBe("1/2");
  expect([exchange.isIrreducible(), exchange.genus(), exchange.stratum()]).toEqual([true, 1, [0, 0]]);
});

describe("the exchange of Arnoux and Yoccoz", () => {
  const x = TRIBONACCI;
  const start = x.add(1).divide(7);

  test("takes (1 + x)/7 where stepping does", () => {
    const end = x.multiply(147).subtract(293).multiply(x).add(120).divide(7);
    expect(arnouxYoccoz().iterate(start, 5000).equals(end)).toBe(true);
    expect(stepReals(arnouxYoccoz(), start, 5000n).value.equals(end)).toBe(true);
  });

  test("goes 10^100 steps and back", () => {
    const far = arnouxYoccoz().iterate(start, 10n ** 100n);
    expect(
      arnouxYoccoz()
        .iterate(far, -(10n ** 100n))
        .equals(start),
    ).toBe(true);
    expect(arnouxYoccoz().stepsBetween(start, far)).toBe(10n ** 100n);
  });

  test("has genus 3 and no Sah-Arnoux-Fathi invariant", () => {
    const exchange = arnouxYoccoz();
    expect([exchange.genus(), exchange.stratum(), exchange.sahArnouxFathi()]).toEqual([3, [2, 2], []]);
  });
});

test("steps backwards undo steps forwards, and count negatively", () => {
  fc.assert(
    fc.property(realExchanges(false), picks, fc.bigInt(0n, 60n), (given, pick, k) => {
      const x = pick(given);
      const { value, weight, visits } = stepReals(given, x, k);
      expect(written(build(given).advance(value, -k))).toEqual(
        written({ value: x, weight: weight.negate(), visits: visits.map((count) => -count) }),
      );
    }),
    FEW,
  );
});

test("far iterates add up", () => {
  const far = fc.noBias(fc.bigInt(-(10n ** 40n), 10n ** 40n));
  fc.assert(
    fc.property(realExchanges(false), picks, far, far, (given, pick, j, k) => {
      const [exchange, x] = [build(given), pick(given)];
      expect(exchange.iterate(exchange.iterate(x, j), k).equals(build(given).iterate(x, j + k))).toBe(true);
    }),
    FEW,
  );
});

test("an integer exchange scaled by an irrational number has the same orbits and the same induction", () => {
  const scaled = (value) => Real.sqrt(3).multiply(value);
  fc.assert(
    fc.property(totals(wideLength(40), 5), ({ size, pieces }) => {
      const integers = IntervalExchange.fromPieces(size, pieces);
      const reals = RealIntervalExchange.fromPieces(
        scaled(size),
        pieces.map(({ start, length, target }) => ({
          start: scaled(start),
          length: scaled(length),
          target: scaled(target),
        })),
      );
      expect(reals.follow(scaled(7), 0).steps).toBe(integers.period(7));
      expect(reals.visits(scaled(7), 10n ** 30n)).toEqual(integers.visits(7, 10n ** 30n));
      const steps = [...rauzySteps(integers)].map((step) => ({
        ...step,
        length: scaled(step.length),
        size: scaled(step.size),
      }));
      expect([...reals.rauzySteps()]).toEqual(steps);
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test("the induction of a rotation spells a continued fraction", () => {
  const steps = RealIntervalExchange.fromPermutation([1, "sqrt(19)"], [1, 0]).rauzySteps();
  const rounds = Array.from({ length: 121 }, () => Number(steps.next().value.rounds));
  expect(rounds).toEqual([4, ...Array(20).fill([2, 1, 3, 1, 2, 8]).flat()]);
});

describe("the Sah-Arnoux-Fathi invariant", () => {
  test("of a rotation is twice the wedge of its lengths", () => {
    const rotation = RealIntervalExchange.fromPermutation(["1/3", "5 + sqrt(2)"], [1, 0]);
    expect(written(rotation.sahArnouxFathi())).toEqual([
      { left: "1", right: `${Real.parse("2*sqrt(2)/3")}` },
    ]);
  });

  test("is kept by the induction, and negated by inverting", () => {
    fc.assert(
      fc.property(realExchanges(false), (given) => {
        const invariant = build(given).sahArnouxFathi();
        const negated = invariant.map(({ left, right }) => ({ left, right: right.negate() }));
        expect(written(build(given).invert().sahArnouxFathi())).toEqual(written(negated));
        const steps = build(given).rauzySteps();
        const { size } = steps.next().value;
        const pieces = steps.rows().top.map(({ start, length, target }) => ({ start, length, target }));
        expect(written(build({ size, pieces }).sahArnouxFathi())).toEqual(written(invariant));
      }),
      FEW,
    );
  });
});

test("its JSON holds the arguments of fromPieces", () => {
  const exchange = arnouxYoccoz();
  expect(
    build(JSON.parse(JSON.stringify(exchange)))
      .iterate(1, 1000)
      .equals(exchange.iterate(1, 1000)),
  ).toBe(true);
});

test("bad input is refused by name", () => {
  const { fromPermutation, fromRows, fromPieces } = RealIntervalExchange;
  expect(() => fromPermutation([1, "1 - sqrt(2)"], [1, 0])).toThrow(
    "piece 1 must be positive, not 1 - sqrt(2)",
  );
  expect(() => fromPermutation([1, 2], [1, 1])).toThrow("entry 1 is 1");
  expect(() => fromPermutation("12", [1, 0])).toThrow("lengths must be an array");
  expect(() => fromPermutation([1, 2], [1, 0], { flipped: [0] })).toThrow('cannot have "flipped"');
  expect(() => fromRows("a b", "b a", { a: 1 })).toThrow('no length is given for "b"');
  expect(() => fromPieces(2, [{ start: 0, length: "sqrt(2)", target: 0 }])).toThrow(
    "no piece covers sqrt(2)",
  );
});
