import { CurveError } from "./errors.js";
import { parseInteger, show } from "./input.js";
import { readJSON } from "./json.js";
import { sideOf } from "./laminations/ideal-triangulation.js";
import { Flip } from "./laminations/moves.js";
import {
  checkSameSurface,
  isSameSurface,
  type PuncturedSurface,
  toPuncturedSurface,
} from "./laminations/punctured-surface.js";
import { readWeights } from "./laminations/read-weights.js";
import { intersectionOf, type ShortForm, shorten } from "./laminations/short-form.js";
import { areEqual, endsIn, totalCrossings } from "./laminations/weights.js";
import { MappingClass } from "./mapping-class.js";
import { type Generator, toGenerator } from "./mapping-classes/word.js";
import { NormalCurve } from "./normal-curve.js";
import { refusingOverflow } from "./overflow.js";
import { Triangulation } from "./surface/triangulation.js";
import type { CurveOptions, Integer, LaminationJSON } from "./types.js";

/** A class of parallel copies of one curve or arc in a {@link Lamination}. */
export interface LaminationComponent {
  /** One copy. */
  readonly lamination: Lamination;
  /** The number of copies. */
  readonly multiplicity: bigint;
  /** An arc runs from a puncture to a puncture. */
  readonly kind: "closed" | "arc";
  /** Whether it is a closed curve round just one puncture. */
  readonly peripheral: boolean;
}

/**
 * Disjoint closed curves, and arcs that end at punctures, up to isotopy. The surface is orientable and has no
 * boundary, and its vertices are the punctures. Immutable.
 *
 * The first query shortens the lamination by flips and twists, in O(n² log X) arithmetic steps for n edges and
 * weights up to X. Later queries reuse those moves, each in about as many steps.
 */
export class Lamination {
  /** The surface that the lamination lies on. */
  readonly triangulation: Triangulation;
  /** For each edge, the number of crossings, or minus the number of arcs that run along it. */
  readonly weights: readonly bigint[];
  readonly #surface: PuncturedSurface;
  #knownShortForm: ShortForm | undefined;
  #knownComponents: readonly LaminationComponent[] | undefined;
  #knownGenerator: Generator | undefined;

  /**
   * Takes curver's coordinates. Where one edge of a triangle has more crossings than the other two together,
   * the excess is arcs that end at the opposite corner. In any other triangle the crossings have an even sum.
   *
   * @example new Lamination(torus, [2, "3", 5n])
   * @throws {CurveError} if the surface has boundary or is non-orientable, or no lamination has these weights.
   */
  constructor(triangulation: Triangulation, weights: readonly (Integer | string)[]) {
    this.#surface = toPuncturedSurface(triangulation);
    this.triangulation = this.#surface.triangulation;
    this.weights = Object.freeze(refusingOverflow(() => readWeights(this.triangulation, weights)));
  }

  /**
   * The same closed curves, with the vertices taken as punctures.
   *
   * @throws {CurveError} if the surface has boundary or is non-orientable.
   */
  static fromNormalCurve(curve: NormalCurve): Lamination {
    return rebuilt(curve, "a NormalCurve");
  }

  /** Reads what {@link toJSON} wrote, as text or already parsed. */
  static fromJSON(json: string | LaminationJSON): Lamination {
    const { triangles, weights } = readJSON(json, ["version", "triangles", "weights"], "lamination");
    return new Lamination(Triangulation.fromTriangles(triangles), weights);
  }

  /** One entry for each class of parallel copies, in an order that has no meaning. */
  components(): LaminationComponent[] {
    this.#knownComponents ??= refusingOverflow(() => {
      const { components } = this.#shortForm;
      return components.map(({ kind, peripheral, multiplicity, weights }) => {
        const isWhole = components.length === 1 && multiplicity === 1n;
        const lamination = isWhole ? this : new Lamination(this.triangulation, weights());
        return { lamination, multiplicity, kind, peripheral };
      });
    });
    return this.#knownComponents.map((component) => ({ ...component }));
  }

  /**
   * The geometric intersection number: the least number of crossings. Arcs do not cross at the ends that they
   * share, and a peripheral curve meets each end at its puncture once.
   *
   * @throws {CurveError} if the two lie on different triangulations.
   */
  intersection(other: Lamination): bigint {
    const that = toLamination(other);
    checkSameSurface(this.#surface, that.#surface, "The two laminations");
    return refusingOverflow(() => {
      // The lighter one has fewer moves, as a rule, so that a short curve meets long ones at little cost.
      const [light, heavy] =
        totalCrossings(that.weights) < totalCrossings(this.weights) ? [that, this] : [this, that];
      return intersectionOf(light.#shortForm, heavy.weights);
    });
  }

  /**
   * A power of the right Dehn twist about a curve, at a cost in the digits of the power. Of several curves,
   * each is twisted about once for each copy. The twist about a peripheral curve is the identity.
   *
   * @example a.twist(10n ** 30n).apply(b)
   * @throws {CurveError} if the lamination holds an arc.
   */
  twist(power: Integer | string = 1n): MappingClass {
    this.#refuseArcs("A Dehn twist needs closed curves");
    return this.#twistAboutEach(power);
  }

  /**
   * A power of the right half twist about an arc, which swaps its two punctures. Its square is the Dehn twist
   * about the curve round the arc. Of several arcs, each is twisted about.
   *
   * @throws {CurveError} if the lamination holds a closed curve, or two ends lie at one puncture.
   */
  halfTwist(power: Integer | string = 1n): MappingClass {
    if (this.components().some(({ kind }) => kind === "closed")) {
      throw new CurveError("not-an-arc", "A half twist needs arcs, but the lamination holds a closed curve.");
    }
    if (this.#endsAtPunctures().some((ends) => ends > 1n)) {
      throw new CurveError(
        "not-an-arc",
        "A half twist needs arcs whose ends all lie at different punctures, but two ends lie at one.",
      );
    }
    return this.#twistAboutEach(power);
  }

  /** The same lamination on `triangulation.flip(edge)`. */
  flip(edge: number): Lamination {
    const after = this.triangulation.flip(edge);
    const weights = [...this.weights];
    refusingOverflow(() => new Flip(this.#surface.ideal, sideOf(Number(edge))).apply(weights));
    return new Lamination(after, weights);
  }

  /** Whether the two have the same triangles and the same weights, and so are isotopic. */
  equals(other: Lamination): boolean {
    const that = toLamination(other);
    return isSameSurface(this.#surface, that.#surface) && areEqual(this.weights, that.weights);
  }

  /**
   * The same closed curves, to be traced crossing by crossing.
   *
   * @throws {CurveError} if the lamination holds an arc.
   */
  toNormalCurve(options?: CurveOptions): NormalCurve {
    this.#refuseArcs("A NormalCurve cannot end at a vertex");
    return new NormalCurve(this.triangulation, this.weights, options);
  }

  /** The stored form, which `JSON.stringify` uses. */
  toJSON(): LaminationJSON {
    return { version: 1, triangles: this.triangulation.triangles, weights: this.weights.map(String) };
  }

  get #shortForm(): ShortForm {
    this.#knownShortForm ??= shorten(this.#surface, this.weights);
    return this.#knownShortForm;
  }

  /** The twist about a lamination that is one curve or arc, and not peripheral. */
  get #generator(): Generator {
    const [{ kind, twist }] = this.#shortForm.components;
    this.#knownGenerator ??= toGenerator(kind === "arc" ? "halfTwist" : "twist", this.weights, twist());
    return this.#knownGenerator;
  }

  #twistAboutEach(power: Integer | string): MappingClass {
    return refusingOverflow(() => {
      const times = parseInteger(power, "power");
      const essential = times === 0n ? [] : this.components().filter(({ peripheral }) => !peripheral);
      const word = essential.map(({ lamination, multiplicity }) => ({
        generator: lamination.#generator,
        power: times * multiplicity,
      }));
      return MappingClass.fromWord(this.#surface, word);
    });
  }

  #endsAtPunctures(): bigint[] {
    return refusingOverflow(() => this.#surface.punctures.map((corners) => endsIn(this.weights, corners)));
  }

  #refuseArcs(reason: string): void {
    if (this.#endsAtPunctures().every((ends) => ends === 0n)) return;
    throw new CurveError("not-a-curve", `${reason}, but the lamination holds an arc.`);
  }
}

/** Refuses anything but a lamination. A structured clone will do, or one from the package's other copy. */
export function toLamination(value: Lamination): Lamination {
  return value instanceof Lamination ? value : rebuilt(value, "a Lamination");
}

function rebuilt(value: Lamination | NormalCurve, expected: string): Lamination {
  if (value?.triangulation && value.weights) return new Lamination(value.triangulation, value.weights);
  throw new CurveError("bad-value", `Expected ${expected}, not ${show(value)}.`);
}
