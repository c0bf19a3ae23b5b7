import { CurveError } from "./errors.js";
import { show, toInteger } from "./input.js";
import { readJSON } from "./json.js";
import { Lamination } from "./lamination.js";
import { toPuncturedSurface } from "./laminations/punctured-surface.js";
import { MappingClass } from "./mapping-class.js";
import type { Word } from "./mapping-classes/word.js";
import { refusingOverflow } from "./overflow.js";
import { type Named, standardGenerators } from "./standard/generators.js";
import { parseWord } from "./standard/parse-word.js";
import { Triangulation } from "./surface/triangulation.js";
import type { Integer, StandardSurfaceJSON } from "./types.js";

/** It keeps a slip in the genus from exhausting the memory. */
const MOST_EDGES = 1_000_000;

/**
 * The surface of a given genus and number of punctures, with named curves and arcs whose twists and half twists
 * generate its mapping class group. The names, and how the curves lie, are those of curver's `load(g, n)`. The
 * triangulation is another. Immutable.
 *
 * - `a_i` goes through handle i and `b_i` round its hole, for 0 <= i < g. They meet once.
 * - `c_i` meets `b_i` and `b_(i+1)`, for 0 <= i < g - 1.
 * - `d_i` meets `b_i`, and with `a_i` cuts off the handles before it, for 0 < i < g.
 * - The arcs `s_i`, for 0 <= i < n, form a ring through the punctures, beside the last `b`. With one puncture
 *   there are none.
 * - `p_i` meets `s_i` and the last `b`, for 0 < i < n. The last `a`, `c` and `d` meet `s_0`. A sphere has arcs only.
 */
export class StandardSurface {
  /** The number of handles. */
  readonly genus: number;
  /** The number of punctures. */
  readonly punctures: number;
  /** Its vertices are the punctures. It is the same in every release. */
  readonly triangulation: Triangulation;
  /** The names that {@link curve} takes. */
  readonly curveNames: readonly string[];
  /** The names that {@link arc} takes. */
  readonly arcNames: readonly string[];
  readonly #curves: Named;
  readonly #arcs: Named;
  readonly #known = new Map<string, Lamination>();

  /**
   * @example new StandardSurface(2, 1).mappingClass("a_0.b_0.c_0.b_1").order() // 10n
   * @throws {CurveError} without a puncture, or for a sphere with fewer than three.
   */
  constructor(genus: Integer, punctures: Integer) {
    checkSize(toInteger(genus, "genus"), toInteger(punctures, "number of punctures"));
    this.genus = Number(genus);
    this.punctures = Number(punctures);
    const { triangles, curves, arcs } = standardGenerators(this.genus, this.punctures);
    this.triangulation = Triangulation.fromTriangles(triangles);
    this.curveNames = Object.freeze([...curves.keys()]);
    this.arcNames = Object.freeze([...arcs.keys()]);
    this.#curves = curves;
    this.#arcs = arcs;
  }

  /** Reads what {@link toJSON} wrote, as text or already parsed. */
  static fromJSON(json: string | StandardSurfaceJSON): StandardSurface {
    const { genus, punctures } = readJSON(json, ["version", "genus", "punctures"], "standard surface");
    return new StandardSurface(genus, punctures);
  }

  /** A named closed curve, such as `a_0`. */
  curve(name: string): Lamination {
    return this.#lookUp(this.#curves, name, "curve");
  }

  /** A named arc, such as `s_0`. */
  arc(name: string): Lamination {
    return this.#lookUp(this.#arcs, name, "arc");
  }

  /**
   * The product of the twists and half twists that a word names. Its last letter acts first. A capital is an
   * inverse, `^` raises a name or a bracket to a power, and dots or spaces may part the names.
   *
   * @example surface.mappingClass("a_0.(B_0.s_1)^-3.c_0^1000000000000")
   * @throws {CurveError} naming the character at which the word cannot be read.
   */
  mappingClass(word: string): MappingClass {
    if (typeof word !== "string")
      throw new CurveError("bad-value", `A word must be a string, not ${show(word)}.`);
    const surface = toPuncturedSurface(this.triangulation);
    const generators = new Map<string, Word | undefined>();
    const generator = (name: string): Word | undefined => {
      if (!generators.has(name)) generators.set(name, this.#generator(name));
      return generators.get(name);
    };
    return MappingClass.fromWord(
      surface,
      refusingOverflow(() => parseWord(surface, word, generator)),
    );
  }

  /** The stored form, which `JSON.stringify` uses. */
  toJSON(): StandardSurfaceJSON {
    return { version: 1, genus: this.genus, punctures: this.punctures };
  }

  #generator(name: string): Word | undefined {
    if (this.#curves.has(name)) return MappingClass.wordOf(this.curve(name).twist());
    return this.#arcs.has(name) ? MappingClass.wordOf(this.arc(name).halfTwist()) : undefined;
  }

  #lookUp(named: Named, name: string, kind: "curve" | "arc"): Lamination {
    const weights = named.get(name);
    if (!weights) {
      throw new CurveError(
        "out-of-range",
        `The surface has no ${kind} ${show(name)}; ${kind}Names lists those it has.`,
      );
    }
    const lamination = this.#known.get(name) ?? new Lamination(this.triangulation, weights());
    this.#known.set(name, lamination);
    return lamination;
  }
}

function checkSize(genus: bigint, punctures: bigint): void {
  if (genus < 0n) throw new CurveError("out-of-range", `The genus must be at least 0, not ${genus}.`);
  const least = genus === 0n ? 3 : 1;
  if (punctures < least) {
    throw new CurveError(
      "out-of-range",
      `The punctures are the vertices of the triangulation, so genus ${genus} needs at least ${least}, not ${punctures}.`,
    );
  }
  if (6 * Number(genus) + 3 * Number(punctures) - 6 <= MOST_EDGES) return;
  throw new CurveError(
    "too-large",
    `A standard surface has 6g + 3n - 6 edges, and may have ${MOST_EDGES} at most.`,
  );
}
