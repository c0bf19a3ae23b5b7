import { CurveError } from "./errors.js";
import { parseInteger, show, toIndex } from "./input.js";
import { readArray, readJSON } from "./json.js";
import { Lamination, toLamination } from "./lamination.js";
import {
  checkSameSurface,
  isSameSurface,
  type PuncturedSurface,
  toPuncturedSurface,
} from "./laminations/punctured-surface.js";
import { areSameClass, orderOf } from "./mapping-classes/alexander-method.js";
import { powerOf } from "./mapping-classes/power.js";
import {
  append,
  type Factor,
  generatorsOf,
  imageOf,
  inverseOf,
  product,
  type Word,
} from "./mapping-classes/word.js";
import { refusingOverflow } from "./overflow.js";
import { Triangulation } from "./surface/triangulation.js";
import type { Integer, MappingClassJSON } from "./types.js";

/**
 * A homeomorphism of a punctured surface that keeps its orientation, up to isotopy. It may permute the
 * punctures. Immutable.
 *
 * It is kept as a product of at most a million powers of twists and half twists. They come from
 * {@link Lamination.twist}, {@link Lamination.halfTwist} and {@link StandardSurface.mappingClass}.
 */
export class MappingClass {
  /** The surface that the class acts on. */
  readonly triangulation: Triangulation;
  readonly #surface: PuncturedSurface;
  readonly #word: Word;

  private constructor(surface: PuncturedSurface, word: Word) {
    this.triangulation = surface.triangulation;
    this.#surface = surface;
    this.#word = word;
  }

  /** @internal */
  static fromWord(surface: PuncturedSurface, word: Word): MappingClass {
    return new MappingClass(surface, word);
  }

  /** @internal */
  static wordOf(mappingClass: MappingClass): Word {
    return mappingClass.#word;
  }

  /**
   * The class that moves nothing.
   *
   * @throws {CurveError} if the surface has boundary or is non-orientable.
   */
  static identity(triangulation: Triangulation): MappingClass {
    return new MappingClass(toPuncturedSurface(triangulation), []);
  }

  /** Reads what {@link toJSON} wrote, as text or already parsed. */
  static fromJSON(json: string | MappingClassJSON): MappingClass {
    const stored = readJSON(json, ["version", "triangles", "generators", "word"], "mapping class");
    const surface = toPuncturedSurface(Triangulation.fromTriangles(stored.triangles));
    const generators = readArray(stored.generators, "generators").map((each) => readGenerator(surface, each));
    const word: Factor[] = [];
    for (const factor of readArray(stored.word, "word")) {
      if (!Array.isArray(factor) || factor.length !== 2) {
        throw new CurveError("bad-json", "Each factor of the word must be a pair [generator, power].");
      }
      const generator = generators[Number(toIndex(factor[0], generators.length, "generator of a factor"))];
      refusingOverflow(() => append(word, generator.power(factor[1]).#word));
    }
    return new MappingClass(surface, word);
  }

  /**
   * The image of a lamination.
   *
   * @throws {CurveError} if it lies on a different triangulation.
   */
  apply(lamination: Lamination): Lamination {
    const { triangulation, weights } = toLamination(lamination);
    checkSameSurface(
      this.#surface,
      toPuncturedSurface(triangulation),
      "The mapping class and the lamination",
    );
    return new Lamination(
      triangulation,
      refusingOverflow(() => imageOf(this.#word, weights)),
    );
  }

  /**
   * The class x => this(other(x)): `other` acts first.
   *
   * @throws {CurveError} if they act on different triangulations, or the product has too many factors.
   */
  compose(other: MappingClass): MappingClass {
    const that = toMappingClass(other);
    checkSameSurface(this.#surface, that.#surface, "The two mapping classes");
    return this.#derive(() => product([this.#word, that.#word]));
  }

  /** The class that undoes this one. */
  inverse(): MappingClass {
    return this.#derive(() => inverseOf(this.#word));
  }

  /**
   * The class applied k times, or its inverse if k < 0.
   *
   * For twists and half twists that commute, and for a product written as a conjugate of those, the cost is in
   * the digits of k. A periodic class takes k modulo its order. Any other product is repeated |k| times.
   *
   * @throws {CurveError} if that makes more than a million factors.
   */
  power(k: Integer | string): MappingClass {
    return this.#derive(() => powerOf(this.#surface, this.#word, parseInteger(k, "power")));
  }

  /**
   * Whether the two are isotopic, on the same triangles. As in curver, a hyperelliptic involution is not the
   * identity, even on the small surfaces where it fixes every curve.
   */
  equals(other: MappingClass): boolean {
    const that = toMappingClass(other);
    if (!isSameSurface(this.#surface, that.#surface)) return false;
    return refusingOverflow(() => areSameClass(this.#surface, this.#word, that.#word));
  }

  /**
   * The least k > 0 whose power is the identity, or undefined if the class is not periodic. It applies the
   * class up to 4g + 2 times in genus g, or once for each puncture of a sphere or torus if that is more.
   */
  order(): bigint | undefined {
    return refusingOverflow(() => orderOf(this.#surface, this.#word));
  }

  /** The stored form, which `JSON.stringify` uses. Equal classes may have different ones. */
  toJSON(): MappingClassJSON {
    const generators = generatorsOf(this.#word);
    const indices = new Map(generators.map(({ key }, index) => [key, index]));
    return {
      version: 1,
      triangles: this.triangulation.triangles,
      generators: generators.map(({ kind, weights }) =>
        kind === "twist" ? { twist: weights.map(String) } : { halfTwist: weights.map(String) },
      ),
      word: this.#word.map(({ generator, power }) => [indices.get(generator.key) as number, `${power}`]),
    };
  }

  #derive(word: () => Word): MappingClass {
    return new MappingClass(this.#surface, refusingOverflow(word));
  }
}

/** Refuses anything but a mapping class. One from the package's other copy comes over in its stored form. */
function toMappingClass(value: MappingClass): MappingClass {
  if (value instanceof MappingClass) return value;
  const foreign = value as Partial<MappingClass> | undefined;
  if (foreign?.triangulation && foreign.compose && foreign.toJSON)
    return MappingClass.fromJSON(foreign.toJSON());
  throw new CurveError("bad-value", `Expected a MappingClass, not ${show(value)}.`);
}

function readGenerator(
  surface: PuncturedSurface,
  stored: MappingClassJSON["generators"][number],
): MappingClass {
  if (typeof stored === "object" && Object.keys(stored ?? {}).length === 1) {
    if ("twist" in stored) return new Lamination(surface.triangulation, stored.twist).twist();
    if ("halfTwist" in stored) return new Lamination(surface.triangulation, stored.halfTwist).halfTwist();
  }
  throw new CurveError("bad-json", "Each generator must be { twist: weights } or { halfTwist: weights }.");
}
