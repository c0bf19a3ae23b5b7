import { Real } from "@mirror-maze/reals";
import { isOpaque } from "../../core/rules/sides.js";
import { apply, type LinearMap, type Point, times } from "../../numbers/vector.js";
import type { WorkingField } from "../../numbers/working-field.js";
import { embedPoint } from "./check.js";
import { angleOf } from "./group.js";
import { Rounding } from "./line.js";
import type { PlaneSpan } from "./span.js";
import { linearPartOf } from "./span-motion.js";

/** What a span does to directions, as a matrix with no denominators over a whole divisor. Equal ones are one object. */
export interface LinearPart {
  readonly matrix: LinearMap<Real>;
  readonly divisor: bigint;
  /** False for the rotation of a glued span. */
  readonly reflects: boolean;
}

/** A class of spans that change directions alike: parallel mirrors, or glued spans that turn by one angle. */
export interface Symmetry {
  /** The first of them. */
  readonly span: PlaneSpan;
  readonly linearPart: LinearPart;
  /** The angle from the x axis that it gives a ray along that axis, in half turns, to within 2^-48. */
  readonly angle: number;
}

/** The motions of a maze's spans, exact or at any precision. Each is made at its first use. */
export class Motions {
  readonly spans: readonly PlaneSpan[];
  /** It holds the spans, and the vectors that are to be reflected. */
  readonly field: WorkingField;
  readonly skew: Real;
  private readonly roundings = new Map<number, Rounding>();
  private readonly bySpan: (LinearPart | undefined)[];
  private readonly byMatrix = new Map<string, LinearPart[]>();
  private found: { readonly symmetries: Symmetry[]; readonly numbers: Map<LinearPart, number> } | undefined;

  constructor(spans: readonly PlaneSpan[], field: WorkingField, skew: Real) {
    this.spans = spans;
    this.field = field;
    this.skew = skew;
    this.bySpan = new Array(spans.length).fill(undefined);
  }

  /** Walls reflect nothing, so they have none. */
  get symmetries(): readonly Symmetry[] {
    return this.findSymmetries().symmetries;
  }

  symmetryOf(span: PlaneSpan): number {
    return this.findSymmetries().numbers.get(this.linearPart(span.index)) as number;
  }

  rounding(bits: number): Rounding {
    const rounding = this.roundings.get(bits) ?? new Rounding(bits, this.skew, this.spans.length);
    this.roundings.set(bits, rounding);
    return rounding;
  }

  linearPart(span: number): LinearPart {
    this.bySpan[span] ??= this.share(linearPartOf(this.spans[span], this.skew), !this.spans[span].glue);
    return this.bySpan[span];
  }

  /** A vector times the least positive integer that leaves it no denominators, and that integer. */
  withoutDenominators(vector: Point<Real>): [multiple: Point<Real>, factor: bigint] {
    const factor = this.field.denominatorOf(vector);
    return [times(embedPoint(this.field, vector), Real.from(factor)), factor];
  }

  /** The image of a vector with no denominators, times the least factor that leaves it none either. */
  apply({ matrix, divisor }: LinearPart, vector: Point<Real>): [image: Point<Real>, factor: bigint] {
    if (divisor === 1n) return [apply(matrix, vector), 1n];
    const [[x, y], factor] = this.field.cancel(apply(matrix, vector), divisor);
    return [[x, y], factor];
  }

  private share(entries: LinearMap<Real>, reflects: boolean): LinearPart {
    const divisor = this.field.denominatorOf(entries);
    const [a, b, c, d] = entries.map((entry) => this.field.embed(entry.multiply(divisor)));
    const key = `${reflects} ${divisor} ${[a, b, c].map((entry) => this.field.keyOf(entry))}`;
    const alike = this.byMatrix.get(key) ?? [];
    const known = alike.find(({ matrix }) => [a, b, c].every((entry, i) => entry.equals(matrix[i])));
    if (known) return known;
    const linearPart: LinearPart = { matrix: [a, b, c, d], divisor, reflects };
    this.byMatrix.set(key, [...alike, linearPart]);
    return linearPart;
  }

  private findSymmetries(): { readonly symmetries: Symmetry[]; readonly numbers: Map<LinearPart, number> } {
    if (this.found) return this.found;
    const symmetries: Symmetry[] = [];
    const numbers = new Map<LinearPart, number>();
    for (const span of this.spans.filter((each) => !isOpaque(each))) {
      const linearPart = this.linearPart(span.index);
      if (numbers.has(linearPart)) continue;
      numbers.set(linearPart, symmetries.length);
      symmetries.push({
        span,
        linearPart,
        angle: angleOf([linearPart.matrix[0], linearPart.matrix[2]], this.skew),
      });
    }
    this.found = { symmetries, numbers };
    return this.found;
  }
}
