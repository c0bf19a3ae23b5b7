import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { IntervalExchange } from "../src/index.js";
import {
  below,
  draws,
  range,
  SEEDED,
  slowCycles,
  smallLength,
  stepThrough,
  totals,
  WIDTHS,
  wideLength,
} from "./slow.js";

const paper = IntervalExchange.fromPermutation([4n, 2n, 1n, 8n], [1, 3, 2, 0]);
const build = ({ size, pieces }) => IntervalExchange.fromPieces(size, pieces);
const small = totals(smallLength);

describe("the paper's exchange", () => {
  it("moves its four intervals by +11, -4, +4 and -5", () => {
    expect(range(15).map((x) => Number(paper.apply(x)))).toEqual([
      11, 12, 13, 14, 0, 1, 10, 2, 3, 4, 5, 6, 7, 8, 9,
    ]);
  });

  it("is the same from labelled rows", () => {
    expect(IntervalExchange.fromRows("a b c d", "b d c a", [4, 2, 1, 8]).pieces).toEqual(paper.pieces);
    expect(
      IntervalExchange.fromRows(["a", "b", "c", "d"], "b, d, c, a", { d: 8, c: 1, b: 2, a: 4 }).pieces,
    ).toEqual(paper.pieces);
  });
});

describe("against stepping", { timeout: 60_000 }, () => {
  it("iterates, counts visits and sums weights", () => {
    fc.assert(
      fc.property(small, draws, fc.bigInt(0n, 900n), (given, draw, k) => {
        const exchange = build(given);
        for (const x of [below(given.size, draw), 0n, given.size - 1n]) {
          const { value, visits, weight } = stepThrough(given.pieces, x, k);
          expect(exchange.iterate(x, k)).toBe(value);
          expect(exchange.visits(x, k)).toEqual(visits);
          expect(exchange.weightSum(x, k)).toBe(weight);
          expect(exchange.iterate(value, -k)).toBe(x);
          expect(exchange.visits(value, -k)).toEqual(visits.map((count) => -count));
          expect(exchange.weightSum(value, -k)).toBe(-weight);
        }
      }),
      SEEDED,
    );
  });

  it("finds every period, the cycles, and the steps between values", () => {
    fc.assert(
      fc.property(small, draws, (given, draw) => {
        const exchange = build(given);
        const x = below(given.size, draw);
        const reached = new Map();
        for (let y = x; !reached.has(y); y = stepThrough(given.pieces, y, 1n).value)
          reached.set(y, BigInt(reached.size));
        expect(exchange.period(x)).toBe(BigInt(reached.size));
        const values = range(given.size);
        expect(values.map((y) => exchange.stepsBetween(x, y))).toEqual(values.map((y) => reached.get(y)));
        expect(values.map((y) => exchange.period(y))).toEqual(
          values.map((y) => stepThrough(given.pieces, y).steps),
        );
        expect(exchange.cycles()).toEqual(slowCycles(given.size, given.pieces));
      }),
      SEEDED,
    );
  });

  it("gives the first return to any subinterval, with its weight", () => {
    fc.assert(
      fc.property(small, draws, draws, (given, a, b) => {
        const start = below(given.size, a);
        const end = start + 1n + below(given.size - start, b);
        const induced = build(given).firstReturn(start, end);
        const returns = range(end - start).map((offset) => {
          let [value, weight] = [start + offset, 0n];
          do {
            const step = stepThrough(given.pieces, value, 1n);
            [value, weight] = [step.value, weight + step.weight];
          } while (value < start || value >= end);
          return [value - start, weight];
        });
        expect(range(induced.size).map((x) => [induced.apply(x), induced.weightSum(x, 1)])).toEqual(returns);
      }),
      SEEDED,
    );
  });
});

describe.each(WIDTHS)("with lengths of %i bits", { timeout: 60_000 }, (bits) => {
  const wide = totals(wideLength(bits), 30);
  const runs = { ...SEEDED, numRuns: 5 };

  it("agrees with stepping after a jump of any size", () => {
    fc.assert(
      fc.property(wide, draws, draws, (given, a, b) => {
        const exchange = build(given);
        const [x, k] = [below(given.size, a), below(given.size, b)];
        const landed = exchange.iterate(x, k);
        const onward = stepThrough(given.pieces, landed, 50n);
        expect(exchange.iterate(x, k + 50n)).toBe(onward.value);
        expect(exchange.weightSum(x, k + 50n) - exchange.weightSum(x, k)).toBe(onward.weight);
        expect(exchange.invert().iterate(landed, k)).toBe(x);
        const visits = exchange.visits(x, k);
        const total = (of) => given.pieces.reduce((sum, piece, i) => sum + visits[i] * of(piece), 0n);
        expect([total(() => 1n), total((p) => p.target - p.start), total((p) => p.weight)]).toEqual([
          k,
          landed - x,
          exchange.weightSum(x, k),
        ]);
        expect(exchange.stepsBetween(x, landed)).toBe(k % build(given).period(x));
      }),
      runs,
    );
  });

  it("has cycles that cover the range", () => {
    fc.assert(
      fc.property(wide, (given) => {
        const cycles = build(given).cycles();
        expect(cycles.reduce((sum, { length, count }) => sum + length * count, 0n)).toBe(given.size);
        expect(cycles.map((cycle) => cycle.length)).toContain(build(given).period(0n));
      }),
      runs,
    );
  });

  it("turns a rotation by modular arithmetic", () => {
    fc.assert(
      fc.property(
        wideLength(bits),
        fc.oneof(wideLength(bits), smallLength),
        draws,
        draws,
        (a, b, draw, k) => {
          const x = below(a + b, draw);
          const rotation = IntervalExchange.fromPermutation([a, b], [1, 0]);
          expect(rotation.iterate(x, k)).toBe((x + k * b) % (a + b));
          expect(rotation.iterate(x, -k)).toBe(below(a + b, x - k * b));
        },
      ),
      runs,
    );
  });
});

describe("algebra", () => {
  it("composes right to left, and an inverse cancels", () => {
    fc.assert(
      fc.property(small, draws, (given, draw) => {
        const exchange = build(given);
        const cut = below(given.size, draw);
        const turn = IntervalExchange.fromPermutation(
          [cut, given.size - cut].filter(Boolean),
          cut ? [1, 0] : [0],
        );
        const values = range(given.size);
        const composed = exchange.compose(turn);
        expect(values.map((x) => composed.apply(x))).toEqual(
          values.map((x) => exchange.apply(turn.apply(x))),
        );
        expect(
          exchange.compose(exchange.invert()).equals(IntervalExchange.fromPermutation([given.size], [0])),
        ).toBe(true);
      }),
      SEEDED,
    );
  });

  it("simplifies and compares by the function, not the pieces", () => {
    const split = IntervalExchange.fromPermutation([1, 3, 2, 1, 8], [2, 4, 3, 0, 1]);
    expect(split.simplify().pieces).toEqual(paper.pieces);
    expect(split.withWeights([1, 2, 0, 0, 0]).simplify().pieces).toHaveLength(5);
    expect(split.equals(paper)).toBe(true);
    expect(paper.invert().equals(paper)).toBe(false);
  });

  it("makes a Rauzy step that is a first-return map", () => {
    fc.assert(
      fc.property(small, (given) => {
        fc.pre(build(given).apply(given.size - 1n) !== given.size - 1n);
        const stepped = build(given).rauzyStep();
        expect(stepped.simplify().pieces).toEqual(
          build(given).firstReturn(0, stepped.size).simplify().pieces,
        );
      }),
      SEEDED,
    );
    expect(paper.rauzyStep().pieces.map((piece) => piece.length)).toEqual([4n, 2n, 1n, 4n]);
  });

  it("survives JSON, and opens format version 1", () => {
    fc.assert(
      fc.property(totals(wideLength(70)), (given) => {
        expect(IntervalExchange.fromJSON(JSON.stringify(build(given))).pieces).toEqual(given.pieces);
      }),
      SEEDED,
    );
    const stored =
      '{"version":1,"size":"3","pieces":[{"start":"0","length":"1","target":"2","weight":"-5"},{"start":"1","length":"2","target":"0"}]}';
    expect(IntervalExchange.fromJSON(stored).weightSum(0, 4)).toBe(-10n);
  });

  it("has no cycles when it is empty", () => {
    expect(IntervalExchange.fromPermutation([], []).cycles()).toEqual([]);
  });
});

describe("bad input", () => {
  const piece = (start, length, target) => ({ start, length, target });
  it.each([
    [
      "bad-integer",
      /length of piece 0 .* 9007199254740992/,
      () => IntervalExchange.fromPermutation([2 ** 53], [0]),
    ],
    ["bad-integer", /k must .* 1\.5/, () => paper.iterate(0, 1.5)],
    [
      "bad-pieces",
      /piece 1 must be 1 or more, not 0/,
      () => IntervalExchange.fromPermutation([1, 0], [1, 0]),
    ],
    ["bad-pieces", /1 weights for 4/, () => paper.withWeights([1])],
    ["bad-permutation", /entry 1 is 0/, () => IntervalExchange.fromPermutation([1, 1], [0, 0])],
    ["bad-permutation", /entry 0 is 2/, () => IntervalExchange.fromPermutation([1, 1], [2, 0])],
    ["bad-permutation", /bottom row lacks "b"/, () => IntervalExchange.fromRows("a b", "a c", [1, 1])],
    ["bad-permutation", /"a" twice/, () => IntervalExchange.fromRows("a a", "a a", [1, 1])],
    ["bad-permutation", /no length .* "b"/, () => IntervalExchange.fromRows("a b", "b a", { a: 1 })],
    [
      "overlap",
      /image of piece 1 overlaps .* piece 0/,
      () => IntervalExchange.fromPieces(4, [piece(0, 2, 0), piece(2, 2, 1)]),
    ],
    ["out-of-range", /piece 0 reaches outside/, () => IntervalExchange.fromPieces(2, [piece(0, 3, 0)])],
    ["out-of-range", /\[0, 15\), not at 15/, () => paper.apply(15)],
    ["out-of-range", /end must/, () => paper.firstReturn(3, 3)],
    ["not-total", /no piece covers 2/, () => IntervalExchange.fromPieces(3, [piece(0, 2, 0)])],
    ["not-total", /needs an IntervalExchange/, () => paper.compose()],
    ["bad-integer", /x must be/, () => paper.totalVisits([null])],
    ["size-mismatch", /15 and 11/, () => paper.compose(paper.rauzyStep())],
    ["no-rauzy-step", /stay in place/, () => IntervalExchange.fromPermutation([3], [0]).rauzyStep()],
    [
      "unknown-key",
      /piece 0 cannot have "wieght"/,
      () => IntervalExchange.fromPieces(1, [{ ...piece(0, 1, 0), wieght: 1 }]),
    ],
    [
      "unknown-key",
      /piece 0 cannot have "flip"/,
      () => IntervalExchange.fromJSON({ size: "1", pieces: [{ ...piece("0", "1", "0"), flip: true }] }),
    ],
    [
      "unknown-key",
      /options cannot have "flipped"/,
      () => IntervalExchange.fromPieces(0, [], { flipped: [0] }),
    ],
    ["bad-options", /onProgress must be a function, not 1/, () => paper.withOptions({ onProgress: 1 })],
    [
      "bad-options",
      /maxIndexBytes must be 0 or more, not NaN/,
      () => paper.withOptions({ maxIndexBytes: Number.NaN }),
    ],
    [
      "bad-pieces",
      /flipped must be true or false/,
      () => IntervalExchange.fromPieces(1, [{ ...piece(0, 1, 0), flipped: 1 }]),
    ],
    [
      "out-of-range",
      /flipped index .* not at 1/,
      () => IntervalExchange.fromPermutation([1], [0], { flipped: [1] }),
    ],
    [
      "overlap",
      /interval 1 overlaps interval 0/,
      () =>
        paper.firstReturn([
          { start: 0, length: 2 },
          { start: 1, length: 1 },
        ]),
    ],
    ["bad-json", /not JSON/, () => IntervalExchange.fromJSON("{")],
    ["bad-json", /versions 1 and 2, not 3/, () => IntervalExchange.fromJSON('{"version":3}')],
  ])("is refused as %s: %s", (code, message, call) => {
    expect(call).toThrow(
      expect.objectContaining({ name: "ExchangeError", code, message: expect.stringMatching(message) }),
    );
  });
});

it.each([2, 40, 3000])("divides its way through 10^100 rounds of %i intervals", (count) => {
  const lengths = [...range(count).map((i) => i + 1n), 10n ** 100n];
  const order = [count, ...range(count)];
  let steps = 0;
  const onProgress = (more) => {
    steps += more;
    if (steps > 200 * (count + 1)) throw new Error("the rounds are being made one by one");
  };
  const exchange = IntervalExchange.fromPermutation(lengths, order, { onProgress });
  const turn = exchange.size - 10n ** 100n;
  expect(exchange.iterate(0, 10n ** 120n)).toBe(below(exchange.size, -turn * 10n ** 120n));
});
