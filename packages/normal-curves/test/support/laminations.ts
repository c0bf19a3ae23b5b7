import fc from "fast-check";
import { expect } from "vitest";
import { CurveError, Lamination, MappingClass, StandardSurface, Triangulation } from "../../src/index.js";
import { edgeOf, range } from "./surfaces.js";

export const HUGE = 10n ** 30n;

/** Any oriented gluing of a few triangles without boundary: self-folded, once-punctured or disconnected. */
export const puncturedSurfaces = fc
  .constantFrom(2, 4, 4, 6, 6, 8, 10)
  .chain((count) => fc.noBias(fc.shuffledSubarray(range(3 * count), { minLength: 3 * count })))
  .map((sides) => {
    const labels = sides.map((side) => (side % 2 === 0 ? side / 2 : ~(side >> 1)));
    return Triangulation.fromTriangles(range(sides.length / 3).map((i) => labels.slice(3 * i, 3 * i + 3)));
  });

/** Makes any weights those of a lamination, by lowering odd ones. */
function lowered(triangulation, raw) {
  const weights = raw.slice(0, triangulation.edgeCount);
  for (;;) {
    const odd = triangulation.triangles.find((labels) => {
      const [a, b, c] = labels
        .map((label) => (weights[edgeOf(label)] > 0n ? weights[edgeOf(label)] : 0n))
        .sort((x, y) => Number(x - y));
      return c <= a + b && (a + b + c) % 2n === 1n;
    });
    if (!odd) return new Lamination(triangulation, weights);
    weights[odd.map(edgeOf).find((edge) => weights[edge] % 2n === 1n)]--;
  }
}

/** Weights within a factor of two give closed curves alone. Others give arcs too. */
const weightsIn = (...ranges) =>
  fc
    .constantFrom(...ranges)
    .chain(([min, max]) => fc.array(fc.noBias(fc.bigInt({ min, max })), { minLength: 15, maxLength: 15 }));
export const smallWeights = weightsIn([-2n, 2n], [-1n, 6n], [0n, 12n], [2n, 4n], [6n, 12n]);
export const hugeWeights = weightsIn([-HUGE / 8n, HUGE], [HUGE, 2n * HUGE]);

/** One lamination for each source of weights, all on one surface. */
export const laminations = (...sources) =>
  fc
    .tuple(puncturedSurfaces, ...sources)
    .map(([surface, ...raws]) => raws.map((raw) => lowered(surface, raw)));

/** One copy of each closed component that is not peripheral. */
export const curvesOf = (lamination) =>
  lamination
    .components()
    .filter(({ kind, peripheral }) => kind === "closed" && !peripheral)
    .map((component) => component.lamination);

/** The disjoint union of laminations that do not cross, each with a number of copies. */
export function union(triangulation, components) {
  const weightOf = (edge) =>
    components.reduce(
      (sum, { lamination, multiplicity }) => sum + multiplicity * lamination.weights[edge],
      0n,
    );
  return new Lamination(triangulation, range(triangulation.edgeCount).map(weightOf));
}

export const edgeArc = (triangulation, edge) =>
  new Lamination(triangulation, range(triangulation.edgeCount).fill(0).with(edge, -1));

export const productOf = (...classes) => classes.reduce((product, next) => product.compose(next));
export const isIdentity = (mappingClass) =>
  mappingClass.equals(MappingClass.identity(mappingClass.triangulation));

export function expectRefusal(job, code, message) {
  expect(job).toThrow(CurveError);
  expect(job).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}

export const named = (surface, name) => (name.startsWith("s") ? surface.arc(name) : surface.curve(name));

/** A standard surface, with two short words of small and huge powers, and two of its curves or arcs. */
export const words = fc
  .constantFrom([0, 3], [0, 4], [0, 6], [1, 1], [1, 2], [1, 3], [2, 1], [2, 2], [3, 1])
  .map(([genus, punctures]) => new StandardSurface(genus, punctures))
  .chain((surface) => {
    const name = fc.constantFrom(...surface.curveNames, ...surface.arcNames);
    const word = fc
      .array(fc.tuple(name, fc.constantFrom(1, 1, -1, -1, 2, -3, 9, HUGE + 1n, -HUGE)), { maxLength: 10 })
      .map((factors) => surface.mappingClass(factors.map((factor) => factor.join("^")).join(".")));
    const lamination = name.map((each) => named(surface, each));
    return fc.record({
      surface: fc.constant(surface),
      classes: fc.tuple(word, word),
      named: fc.tuple(lamination, lamination),
    });
  });
