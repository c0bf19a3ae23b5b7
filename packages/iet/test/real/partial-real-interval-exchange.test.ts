import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PartialRealIntervalExchange } from "../../src/real/index.js";
import { SEEDED } from "../slow.js";
import { picks, realExchanges, slowFollow, stepReals, written } from "./slow.js";

const build = ({ size, pieces, open }) => PartialRealIntervalExchange.fromPieces(size, pieces, { open });
const ROOT_2 = Real.sqrt(2);

/** Adds sqrt 2, modulo 1 + sqrt 2. */
const rotation = (options?) =>
  PartialRealIntervalExchange.fromPieces(
    ROOT_2.add(1),
    [
      { start: 0, length: 1, target: ROOT_2, weight: "sqrt(3)" },
      { start: 1, length: ROOT_2, target: 0 },
    ],
    options,
  );

function turned(x, k) {
  const [far, size] = [ROOT_2.multiply(k).add(x), ROOT_2.add(1)];
  return far.subtract(size.multiply(far.divide(size).floor()));
}

test("follow agrees with stepping, whatever was asked before", () => {
  const questions = fc.array(fc.tuple(picks, fc.bigInt(0n, 80n)), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(realExchanges(true), questions, (given, asked) => {
      const exchange = build(given);
      for (const [pick, horizon] of asked) {
        const x = pick(given);
        const slow = slowFollow(given, x, exchange.isRational ? undefined : horizon);
        expect(written(exchange.follow(x, horizon))).toEqual(written(slow));
      }
    }),
    SEEDED,
  );
});

test("iterates, visits, weights and stepsBetween agree with stepping", () => {
  fc.assert(
    fc.property(realExchanges(true), picks, picks, fc.bigInt(0n, 60n), (given, from, to, k) => {
      const [exchange, x] = [build(given), from(given)];
      const { value, steps, weight, visits } = stepReals(given, x, k);
      expect(written(exchange.advance(x, steps))).toEqual(written({ value, weight, visits }));
      expect(written(exchange.iterate(x, k))).toEqual(written(steps === k ? value : undefined));
      expect(written(exchange.apply(x))).toEqual(written(exchange.iterate(x, 1)));
      expect(exchange.invert().iterate(value, steps).equals(x)).toBe(true);
      for (const y of [value, to(given)]) {
        const slow = stepReals(given, x, exchange.isRational ? 200n : k, (z) => z.equals(y));
        expect(exchange.stepsBetween(x, y, k)).toBe(slow.kind === "stopped" ? slow.steps : undefined);
      }
    }),
    SEEDED,
  );
});

test("a far exit is found just when the horizon reaches it", () => {
  const far = 10n ** 50n;
  const stairs = PartialRealIntervalExchange.fromPieces(ROOT_2.add(far + 1n), [
    { start: 0, length: far, target: 1, weight: ROOT_2 },
    { start: far + 1n, length: "1/10", target: "sqrt(2)/2" },
  ]);
  expect(stairs.isRational).toBe(false);
  const exit = { kind: "exit", value: far, steps: far, weight: ROOT_2.multiply(far) };
  expect(written(stairs.follow(0, far))).toEqual(written(exit));
  expect(stairs.follow(0, far - 1n)).toMatchObject({ kind: "undecided", steps: far - 1n });
  expect(stairs.iterate(0, far + 1n)).toBeUndefined();
  expect(() => stairs.weightSum(0, far + 1n)).toThrow("0 leaves the domain in fewer than");
});

test("an orbit that meets a piece's start after 10^60 steps exits only if that is open", () => {
  const k = 10n ** 60n;
  const x = turned(1, -k);
  expect(written(rotation({ open: true }).follow(x))).toMatchObject({
    kind: "exit",
    value: "1",
    steps: `${k}`,
  });
  expect(
    rotation()
      .iterate(x, 2n * k)
      .equals(turned(1, k)),
  ).toBe(true);
  expect(rotation().stepsBetween(x, turned(1, k))).toBe(2n * k);
  expect(rotation().stepsBetween(x, turned(1, k), 2n * k - 1n)).toBeUndefined();
});

test.each(["1e-500", "-1e-500"])("an orbit that misses an end by %s goes on", (miss) => {
  const k = 10n ** 30n;
  const x = turned(1, -k).add(miss);
  const { kind, value } = rotation({ open: true }).follow(x, 3n * k);
  expect([kind, value.equals(turned(x, 3n * k))]).toEqual(["undecided", true]);
});

test.each([
  ["both pieces' starts", 0],
  ["the middle of its band", "1/2"],
  ["near misses on every lap", "1e-300"],
  ["near misses from below", "sqrt(2) - 1e-300"],
])("a cycle of 10^40 steps through %s closes just when the horizon reaches it", (_, x) => {
  // A rotation by 3^80 on 10^40 cells of width sqrt 2. The last piece keeps the shifts from having a common unit.
  const [period, turn] = [10n ** 40n, 3n ** 80n];
  const [size, shift, rest] = [period, turn, period - turn].map((cells) => ROOT_2.multiply(cells));
  const make = () =>
    PartialRealIntervalExchange.fromPieces(size.add(2), [
      { start: 0, length: rest, target: shift },
      { start: rest, length: shift, target: 0, weight: 1 },
      { start: size, length: 1, target: size.add(1) },
    ]);
  const cycle = { kind: "cycle", value: Real.from(x), steps: period, weight: turn };
  expect(written(make().follow(x, period))).toEqual(written(cycle));
  expect(make().follow(x, period - 1n).kind).toBe("undecided");
  expect(make().visits(x, period ** 2n)).toEqual([(period - turn) * period, turn * period, 0n]);
  expect(make().stepsBetween(shift.add(x), x)).toBe(period - 1n);
});

test("an orbit that nearly closes does not", () => {
  // The shifts are 1 + e and -1, where e = (sqrt 2 - 1)^200 is under 10^-76.
  const slip = Real.parse("(sqrt(2) - 1)^200");
  const exchange = PartialRealIntervalExchange.fromPieces(slip.add(2), [
    { start: 0, length: 1, target: slip.add(1) },
    { start: 1, length: slip.add(1), target: 0 },
  ]);
  const { kind, value } = exchange.follow("1/2", 2000);
  expect([kind, value.equals(slip.multiply(1000).add("1/2"))]).toEqual(["undecided", true]);
});

test("shifts with a common unit are decided whatever the horizon, the ends and the start", () => {
  const far = 10n ** 200n;
  const exchange = PartialRealIntervalExchange.fromPieces(ROOT_2.multiply(far + 2n), [
    { start: "sqrt(3)/10", length: ROOT_2.multiply(far), target: ROOT_2.add("sqrt(3)/10") },
  ]);
  expect(exchange.isRational).toBe(true);
  expect(exchange.follow("cos(1deg)", 0)).toMatchObject({ kind: "exit", steps: far });
});

test("an itinerary is read from any step, up to the exit", () => {
  const k = 10n ** 60n;
  const [exchange, x] = [rotation({ open: true }), turned(1, -k)];
  const last = [6n, 5n, 4n, 3n, 2n, 1n].map((back) => (turned(1, -back).compare(1) < 0 ? 0 : 1));
  expect([...exchange.itinerary(x, k - 6n)]).toEqual(last);
  expect([...exchange.itinerary(x, k + 1n)]).toEqual([]);
});

test("totalVisits sums stretches", () => {
  const exchange = rotation();
  const stretches = [
    { from: 0, steps: 1000 },
    { from: turned(0, 1000), steps: 10n ** 20n },
  ];
  expect(exchange.totalVisits(stretches)).toEqual(exchange.visits(0, 10n ** 20n + 1000n));
});

const piece = (start, length, target) => ({ start, length, target });

test.each([
  [-1, [], "out-of-range", "size must be 0 or more, not -1"],
  [2, [piece(0, 0, 0)], "bad-pieces", "the length of piece 0 must be positive, not 0"],
  [2, [piece(0, "cos(72)", 0)], "bad-number", "the length of piece 0: "],
  [2, [null], "bad-pieces", "piece 0 must be an object, not null"],
  [2, [{ length: 1, target: 0 }], "bad-number", "the start of piece 0: "],
  [2, [{ ...piece(0, 1, 0), flipped: true }], "unknown-key", 'piece 0 cannot have "flipped"'],
  [2, [piece(1, ROOT_2, 0)], "out-of-range", "piece 0 reaches outside [0, 2)"],
  [2, [piece(0, 1, "-1e-90")], "out-of-range", "the image of piece 0 reaches outside [0, 2)"],
  [4, [piece(1, 1, 3), piece(0, ROOT_2, 0)], "overlap", "piece 0 overlaps piece 1 at 1"],
  [
    4,
    [piece(0, 2, 0), piece(2, 1, ROOT_2)],
    "overlap",
    "the image of piece 1 overlaps the image of piece 0 at sqrt(2)",
  ],
])("size %s with pieces %# is refused", (size, pieces, code, message) => {
  expect(() => PartialRealIntervalExchange.fromPieces(size, pieces)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test("bad options and queries are refused by name", () => {
  expect(() => rotation({ open: "yes" })).toThrow('open must be true or false, not "yes"');
  expect(() => rotation().withOptions({ open: true })).toThrow('cannot have "open"');
  expect(() => rotation().follow(3)).toThrow("x must lie in [0, 1 + sqrt(2)), not at 3");
  expect(() => rotation().stepsBetween(0, -1)).toThrow("y must lie in");
  expect(() => rotation().iterate(0, -1)).toThrow("k must be 0 or more, not -1");
  expect(() => rotation().follow(0, 1e100)).toThrow("the horizon must be a bigint or a safe integer");
});

test("with no pieces every value is an exit", () => {
  const empty = PartialRealIntervalExchange.fromPieces(ROOT_2, []);
  expect(written(empty.follow(1))).toEqual({ kind: "exit", value: "1", steps: "0", weight: "0" });
});

test("a start whose field cannot be joined to that of the one before is still followed", () => {
  const exchange = PartialRealIntervalExchange.fromPieces(2, [piece(0, 1, 1)]);
  for (const root of ["root(x^3 - 2 near 1)", "root(x^3 - 3 near 1)"]) {
    expect(exchange.follow(`1/2 + ${root}/10^30`)).toMatchObject({ kind: "exit", steps: 1n });
  }
});

test("a cancelled query loses nothing, and a callback may query the same exchange", () => {
  const [exchange, far] = [rotation(), 10n ** 100n];
  const cancelling = exchange.withOptions({
    onProgress() {
      throw new Error("cancelled");
    },
  });
  expect(() => cancelling.iterate("1/3", far)).toThrow("cancelled");
  const inner = [];
  const nested = exchange.withOptions({
    onProgress: () => inner.length < 5 && inner.push(exchange.iterate("1/5", 1000)),
  });
  expect(nested.iterate("1/3", far).equals(turned("1/3", far))).toBe(true);
  expect(new Set(written(inner))).toEqual(new Set([`${turned("1/5", 1000)}`]));
});

test("dropping the index frees memory, and changes no answer", () => {
  const [exchange, far] = [rotation(), 10n ** 100n];
  exchange.iterate(0, far);
  const held = exchange.bytesHeld;
  exchange.dropIndex();
  expect(exchange.bytesHeld).toBeLessThan(held);
  expect(exchange.iterate(0, far - 1n).equals(turned(0, far - 1n))).toBe(true);
});

test("a short orbit costs no more under a far horizon", () => {
  const bytesFor = (horizon) => {
    const exchange = rotation({ open: true });
    expect(exchange.follow(turned(1, -1000), horizon).steps).toBe(1000n);
    return exchange.bytesHeld;
  };
  expect(bytesFor(10n ** 10000n)).toBeLessThan(2 * bytesFor(10n ** 9n));
});
