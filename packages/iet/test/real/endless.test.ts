import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { expect, it } from "vitest";
import { PartialRealIntervalExchange, RealIntervalExchange } from "../../src/real/index.js";

const opened = ({ size, pieces }) => PartialRealIntervalExchange.fromPieces(size, pieces, { open: true });
const root2 = Real.sqrt(2);

/** Exchanges of the reversing permutation, whose lengths a + b sqrt(2) + c sqrt(3) are seldom dependent. */
const exchanges = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(5), fc.nat(2)), { minLength: 2, maxLength: 5 })
  .map((parts) => {
    const lengths = parts.map(([a, b, c]) => root2.multiply(b).add(a).add(Real.sqrt(3).multiply(c)));
    return RealIntervalExchange.fromPermutation(lengths, [...lengths.keys()].reverse());
  });

/** Irrational lengths whose shifts cancel: every orbit closes or meets a start. */
const periodic = fc
  .tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 }))
  .map(([a, b]) => RealIntervalExchange.fromPermutation([a, b, root2, root2], [1, 0, 3, 2]));

it("an irrational rotation is endless, and a rational one closes", () => {
  expect(RealIntervalExchange.fromPermutation([1, root2], [1, 0]).fate(0)).toEqual({
    kind: "endless",
    proof: "boshernitzan",
  });
  expect(RealIntervalExchange.fromPermutation([3, 4], [1, 0]).fate(root2)).toMatchObject({
    kind: "cycle",
    steps: 7n,
  });
});

it("a value that is aimed at a piece's start is never called endless, however far off that is", () => {
  const steps = fc.constantFrom(0n, 1n, 77n, 10n ** 9n, 10n ** 40n, 10n ** 120n);
  const kinds = new Set();
  fc.assert(
    fc.property(exchanges, fc.nat(), steps, (total, pick, k) => {
      const x = total.iterate(total.pieces[pick % total.pieces.length].start, -k);
      const fate = opened(total).fate(x);
      kinds.add(`${fate.kind} ${fate.steps > 10n ** 100n}`);
      expect(fate.kind).not.toBe("endless");
      if (fate.kind === "exit") expect(fate.steps <= k).toBe(true);
    }),
    { seed: 21, numRuns: 40 },
  );
  expect(kinds).toContain("exit true");
});

it("an endless orbit has no end that following can find, and one that ends agrees with following", () => {
  const kinds = new Set();
  fc.assert(
    fc.property(fc.oneof(exchanges, periodic), fc.nat(13), (total, sevenths) => {
      const exchange = opened(total);
      const x = `${sevenths}/7`;
      const [fate, orbit] = [exchange.fate(x), exchange.follow(x, 10n ** 20n)];
      kinds.add(fate.kind);
      expect(fate).toMatchObject(orbit.kind === "undecided" ? { kind: "endless" } : orbit);
    }),
    { seed: 22, numRuns: 40 },
  );
  expect([...kinds].sort()).toEqual(["cycle", "endless", "exit"]);
});

it("a period beyond every usual horizon is found", () => {
  const [p, q] = [10n ** 130n + 1n, 10n ** 130n];
  const exchange = RealIntervalExchange.fromPermutation([p, q, 1, root2], [1, 0, 3, 2]);
  expect(exchange.fate("1/2")).toMatchObject({ kind: "cycle", steps: p + q });
  expect(exchange.fate(p + q).kind).toBe("endless");
});

it("a loop proves only the orbits that cannot meet a start", () => {
  const x = Real.parse("root(x^3 - x^2 - x - 1 near 1.84)");
  const square = x.multiply(x);
  const lengths = [x.add(1), square.subtract(x).subtract(1), square, x, x, 1, 1];
  const total = RealIntervalExchange.fromRows("a b c d e f g", "b e d g f c a", lengths);
  expect(total.fate("1/7")).toEqual({ kind: "endless", proof: "loop" });
  expect(opened(total).fate(root2)).toEqual({ kind: "endless", proof: "loop" });
  expect(opened(total).fate(total.iterate(0, -(10n ** 30n)))).toEqual({ kind: "undecided" });
});

it("the effort bounds the search, and is checked", () => {
  const rotation = RealIntervalExchange.fromPermutation([1, root2], [1, 0]);
  expect(rotation.fate(0, 0)).toEqual({ kind: "undecided" });
  expect(() => rotation.fate(0, -1)).toThrow(/effort/);
});
