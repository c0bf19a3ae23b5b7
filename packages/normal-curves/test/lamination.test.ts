import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Lamination, NormalCurve, Triangulation } from "../src/index.js";
import {
  curvesOf,
  edgeArc,
  expectRefusal,
  HUGE,
  hugeWeights,
  laminations,
  smallWeights,
  union,
} from "./support/laminations.js";
import { slowIntersection, slowPaths, slowWeights } from "./support/slow-laminations.js";
import { annulus, check, kleinBottle, range, sphere, torus } from "./support/surfaces.js";

const abs = (value) => (value < 0n ? -value : value);
const listed = (components) => components.map(([weights, copies]) => `${weights} x ${copies}`).sort();
const componentsOf = (lamination) =>
  listed(lamination.components().map((each) => [each.lamination.weights, each.multiplicity]));
const flippable = ({ triangulation }) =>
  range(triangulation.edgeCount).filter((e) => triangulation.isFlippable(e));

describe("components", () => {
  test("are the strands that a slow tracing finds", () => {
    check([laminations(smallWeights)], ([lamination]) => {
      const copies = new Map();
      for (const path of slowPaths(lamination)) {
        const key = `${slowWeights(lamination.triangulation, path)} ${path.closed ? "closed" : "arc"}`;
        copies.set(key, (copies.get(key) ?? 0n) + 1n);
      }
      const found = lamination.components().map((c) => [`${c.lamination.weights} ${c.kind}`, c.multiplicity]);
      expect(listed(found)).toEqual(listed([...copies]));
    });
  });

  test("of huge laminations add up to the whole, and the closed ones are a NormalCurve's", () => {
    const property = ([lamination]) => {
      const { triangulation } = lamination;
      expect(union(triangulation, lamination.components()).weights).toEqual(lamination.weights);
      const closed = lamination.components().filter(({ kind }) => kind === "closed");
      const traced = union(triangulation, closed).toNormalCurve().components();
      expect(listed(closed.map((c) => [c.lamination.weights, c.multiplicity]))).toEqual(
        listed(traced.map((c) => [c.weights, c.multiplicity])),
      );
    };
    check([laminations(hugeWeights)], property, 40);
  });

  test("are peripheral just if they cross each end at one puncture", () => {
    check([laminations(smallWeights)], ([lamination]) => {
      const { triangulation: surface } = lamination;
      const links = range(surface.vertexCount).map(
        (vertex) =>
          `${range(surface.edgeCount).map((e) => surface.endpoints(e).filter((v) => v === vertex).length)}`,
      );
      for (const { lamination: copy, peripheral } of lamination.components()) {
        expect(peripheral).toBe(links.includes(`${copy.weights}`));
      }
    });
  });

  test("of the empty lamination are none, and a caller cannot change them", () => {
    expect(new Lamination(torus, [0, 0, 0]).components()).toEqual([]);
    const curves = new Lamination(torus, [2n * HUGE + 2n, 3n * HUGE + 2n, 5n * HUGE + 2n]);
    curves.components().pop().multiplicity = 7n;
    expect(componentsOf(curves)).toEqual(["2,2,2 x 1", `2,3,5 x ${HUGE}`]);
  });
});

describe("intersection", () => {
  test("counts the lifts that are linked in the universal cover", () => {
    check([laminations(smallWeights, smallWeights)], ([a, b]) => {
      expect(a.intersection(b)).toBe(slowIntersection(a, b));
    });
  });

  test("is symmetric, adds up over either one's components, and is 0 with itself", () => {
    const property = ([a, b]) => {
      const bySum = (first, second) =>
        first.components().reduce((sum, c) => sum + c.multiplicity * c.lamination.intersection(second), 0n);
      const crossings = a.intersection(b);
      expect([b.intersection(a), bySum(a, b), bySum(b, a)]).toEqual([crossings, crossings, crossings]);
      expect(a.intersection(a)).toBe(0n);
    };
    check([laminations(hugeWeights, hugeWeights)], property, 20);
  });

  test("is unchanged by flips", () => {
    const property = ([a, b], picks) => {
      const crossings = a.intersection(b);
      for (const pick of picks) {
        const edge = flippable(a)[pick % flippable(a).length];
        [a, b] = [a.flip(edge), b.flip(edge)];
      }
      expect(a.intersection(b)).toBe(crossings);
    };
    const weights = fc.oneof(smallWeights, hugeWeights);
    check(
      [laminations(weights, weights), fc.array(fc.nat(), { minLength: 1, maxLength: 12 })],
      property,
      100,
    );
  });

  test("is the determinant on the torus", () => {
    const slope = fc.tuple(fc.bigInt(-HUGE, HUGE), fc.bigInt(-HUGE, HUGE));
    const curve = (p, q) => new Lamination(torus, [abs(p), abs(q), abs(p + q)]);
    check([slope, slope], ([p, q], [r, s]) => {
      expect(curve(p, q).intersection(curve(r, s))).toBe(abs(p * s - q * r));
    });
  });

  test("of a peripheral curve counts the ends at its puncture", () => {
    const roundPuncture = new Lamination(torus, [2, 2, 2]);
    expect(roundPuncture.intersection(new Lamination(torus, [-1, -2, -3]))).toBe(12n);
    expect(roundPuncture.intersection(new Lamination(torus, [HUGE, 0, HUGE - 1n]))).toBe(2n);
    expect(roundPuncture.intersection(new Lamination(torus, [2, 3, 5]))).toBe(0n);
  });

  test("with an edge is the weight there", () => {
    check([laminations(smallWeights)], ([a]) => {
      const crossings = a.weights.map((_, edge) => a.intersection(edgeArc(a.triangulation, edge)));
      expect(crossings).toEqual(a.weights.map((weight) => (weight > 0n ? weight : 0n)));
    });
  });
});

describe("flip", () => {
  test("gives the crossings with the new edge, and a second flip undoes it", () => {
    check([laminations(smallWeights), fc.nat()], ([a], pick) => {
      const edge = flippable(a)[pick % flippable(a).length];
      const diagonal = new Lamination(a.triangulation, edgeArc(a.triangulation, edge).weights.with(edge, 1n));
      const along = slowPaths(a).filter(
        (path) => `${slowWeights(a.triangulation, path)}` === `${diagonal.weights}`,
      );
      expect(a.flip(edge).weights).toEqual(
        a.weights.with(edge, slowIntersection(a, diagonal) - BigInt(along.length)),
      );
      expect(a.flip(edge).flip(edge).weights).toEqual(a.weights);
    });
  });

  test("refuses the edge inside a self-folded triangle", () => {
    const folded = Triangulation.fromTriangles([
      [0, ~0, 1],
      [~1, 2, ~2],
    ]);
    expectRefusal(() => edgeArc(folded, 0).flip(0), "not-flippable", /Edge 0/);
    expectRefusal(() => edgeArc(folded, 0).flip(3), "out-of-range", /edge/);
  });
});

describe("surfaces", () => {
  test("with boundary, or non-orientable, are refused by name", () => {
    expectRefusal(() => new Lamination(annulus, [0, 0, 0, 0]), "has-boundary", /has boundary.* edge 2/);
    expectRefusal(() => new Lamination(kleinBottle, [0, 0, 0]), "non-orientable", /non-orientable/);
    expectRefusal(
      () => Lamination.fromNormalCurve(new NormalCurve(annulus, [1, 1, 0, 0])),
      "has-boundary",
      /./,
    );
    for (const surface of [undefined, null, 3, torus.triangles]) {
      expectRefusal(() => new Lamination(surface, [1, 1, 0]), "bad-value", /fromTriangles/);
    }
  });

  test("are the same however their triangles are listed, and may be clones", () => {
    const relisted = Triangulation.fromTriangles([
      [~1, ~2, ~0],
      [2, 0, 1],
    ]);
    const a = new Lamination(torus, [1, 1, 0]);
    expect(a.equals(new Lamination(relisted, [1, 1, 0]))).toBe(true);
    expect(a.equals(new Lamination(relisted, [1, 0, 1]))).toBe(false);
    expect(a.intersection(new Lamination(structuredClone(relisted), [1, 0, 1]))).toBe(1n);
    expect(a.intersection(structuredClone(new Lamination(torus, [2, 3, 5])))).toBe(5n);
    expect(a.equals(new Lamination(sphere, [1, 1, 0]))).toBe(false);
    expectRefusal(() => a.intersection(new Lamination(sphere, [1, 1, 0])), "different-surfaces", /different/);
  });

  test("whose triangles disagree take their orientation from the first", () => {
    const property = ([a, b], turns) => {
      fc.pre(a.triangulation.isConnected());
      const triangles = a.triangulation.triangles.map(([x, y, z], i) =>
        turns[i] ? [~z, ~y, ~x] : [x, y, z],
      );
      const moved = ({ weights }) => new Lamination(Triangulation.fromTriangles(triangles), weights);
      expect(moved(a).intersection(moved(b))).toBe(a.intersection(b));
      const [edge] = flippable(a);
      expect(moved(a).flip(edge).weights).toEqual(a.flip(edge).weights);
      for (const curve of curvesOf(a)) {
        expect(moved(curve).twist().apply(moved(b)).weights).toEqual(
          curve.twist(turns[0] ? -1 : 1).apply(b).weights,
        );
      }
    };
    const turns = fc.array(fc.boolean(), { minLength: 10, maxLength: 10 });
    check([laminations(smallWeights, smallWeights), turns], property, 100);
  });
});

describe("weights", () => {
  test("may be numbers, bigints or strings, and are frozen", () => {
    const { weights } = new Lamination(torus, [`${HUGE}`, "-3", 7]);
    expect(weights).toEqual([HUGE, -3n, 7n]);
    expect(Object.isFrozen(weights)).toBe(true);
    expect(new Lamination(torus, Int32Array.of(1, 1, 0)).weights).toEqual([1n, 1n, 0n]);
  });

  test.each(["", " 1", "1.0", "1e3", "0x10", "1n", 0.5, 2 ** 53, Number.NaN, null, undefined, true, [1]])(
    "may not be %j",
    (weight) => expectRefusal(() => new Lamination(torus, [1, weight, 0]), "bad-value", /weight of edge 1/),
  );

  test("must be one for each edge, with an even sum where no arc ends", () => {
    expectRefusal(() => new Lamination(torus, [1, 1]), "bad-value", /each of 3 edges, not 2/);
    expectRefusal(() => new Lamination(torus, "110"), "bad-value", /must be an array/);
    expectRefusal(() => new Lamination(torus), "bad-value", /must be an array/);
    expectRefusal(() => new Lamination(torus, [1, 1, 1]), "parity", /Triangle 0 has weights 1, 1, 1/);
  });
});

test("closed curves go to and from a NormalCurve, but arcs do not", () => {
  const lamination = Lamination.fromNormalCurve(new NormalCurve(torus, [4, 6, 10]));
  expect(componentsOf(lamination)).toEqual(["2,3,5 x 2"]);
  let work = 0;
  const curve = lamination.toNormalCurve({ onProgress: (units) => (work += units) });
  expect([curve.weights, curve.isConnected(), work > 0]).toEqual([[4n, 6n, 10n], false, true]);
  for (const weights of [
    [-1, 0, 0],
    [1, 0, 0],
  ]) {
    expectRefusal(() => new Lamination(torus, weights).toNormalCurve(), "not-a-curve", /holds an arc/);
  }
});

test.each([undefined, null, 1, [1, 1, 0], {}, torus])("%j is refused as a lamination", (value) => {
  const curve = new Lamination(torus, [1, 1, 0]);
  expectRefusal(() => curve.intersection(value), "bad-value", /Expected a Lamination/);
  expectRefusal(() => curve.equals(value), "bad-value", /Expected a Lamination/);
  expectRefusal(() => curve.twist().apply(value), "bad-value", /Expected a Lamination/);
  expectRefusal(() => Lamination.fromNormalCurve(value), "bad-value", /Expected a NormalCurve/);
});
