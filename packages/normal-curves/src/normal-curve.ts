import { flippedCoordinates, toCoordinates } from "./coordinates.js";
import { CurveError } from "./errors.js";
import { checkObject, show, toCrossing, toEdgeValues, toIndex, toInteger, toOptions } from "./input.js";
import { refusingOverflow } from "./overflow.js";
import { type Address, addressOf, crossingOf, finalStreetOf, move } from "./queries/address.js";
import { type ArmSum, edgeCounts } from "./queries/arm-sum.js";
import { type Bundle, bundlesOf, placeOf, startOf } from "./queries/bundle.js";
import { componentsOf } from "./queries/components.js";
import { stretchSum } from "./queries/stretch.js";
import { Triangulation } from "./surface/triangulation.js";
import { Tracing } from "./tracing/tracing.js";
import type {
  Component,
  Crossing,
  CrossingLike,
  CurveOptions,
  Integer,
  Place,
  PlaceLike,
  Stretch,
} from "./types.js";
import { WorkCounter } from "./work-counter.js";

/**
 * Disjoint closed curves and arcs on a surface, given by how often they cross each edge. Immutable.
 *
 * The first query traces the curve, in O(n² log X) arithmetic steps for n triangles and X crossings.
 * Later queries reuse that tracing.
 */
export class NormalCurve {
  /** The surface that the curve lies on. */
  readonly triangulation: Triangulation;
  /** The normal coordinates: the number of crossings on each edge. */
  readonly weights: readonly bigint[];
  readonly #options: CurveOptions;
  #knownTracing: Tracing | undefined;
  #knownBundles: readonly Bundle[] | undefined;
  #components: readonly Component[] | undefined;

  /**
   * @example new NormalCurve(torus, [2n, 3n, 5n])
   * @throws {CurveError} naming the triangle, if its weights break the triangle inequality or have an odd sum.
   */
  constructor(triangulation: Triangulation, weights: readonly Integer[], options: CurveOptions = {}) {
    if (!Array.isArray(triangulation?.triangles)) {
      throw new CurveError("bad-value", "A curve needs a surface from Triangulation.fromTriangles.");
    }
    // A structured clone has the triangles, but no methods.
    const isClone = typeof triangulation.flip !== "function";
    this.triangulation = isClone ? Triangulation.fromTriangles(triangulation.triangles) : triangulation;
    this.weights = Object.freeze(refusingOverflow(() => toCoordinates(this.triangulation, weights)));
    this.#options = toOptions(options);
  }

  /** The same curve on `triangulation.flip(edge)`. */
  flip(edge: number): NormalCurve {
    const after = this.triangulation.flip(edge);
    const weights = refusingOverflow(() => flippedCoordinates(after, this.weights, Number(edge)));
    return new NormalCurve(after, weights, this.#options);
  }

  /** Whether it is one closed curve or one arc. The empty curve is not connected. */
  isConnected(): boolean {
    const bundles = refusingOverflow(() => this.#bundles);
    return bundles.length === 1 && bundles[0].multiplicity === 1n;
  }

  /** One entry for each class of parallel copies. */
  components(): Component[] {
    this.#components ??= refusingOverflow(() =>
      componentsOf(this.triangulation, this.#tracing, this.#bundles, this.#work()),
    );
    return this.#components.map((component) => ({ ...component, weights: [...component.weights] }));
  }

  /**
   * The crossing `steps` steps along the curve, or back if negative. Its direction is still the forward
   * one. Gives undefined past the end of an arc.
   */
  advance(from: CrossingLike, steps: Integer): Crossing | undefined {
    return refusingOverflow(() => {
      const count = toInteger(steps, "number of steps");
      const start = this.#address(from);
      const final = finalStreetOf(this.#tracing, start);
      const { address, laps } = move(final, start, count);
      return final.shape === "strip" && laps !== 0n ? undefined : crossingOf(this.#tracing, address);
    });
  }

  /** The component that a crossing lies on, and its index along it. */
  locate(crossing: CrossingLike): Place {
    return refusingOverflow(() => {
      const address = this.#address(crossing);
      return placeOf(this.#bundles, finalStreetOf(this.#tracing, address), address);
    });
  }

  /** The crossing at a place: the inverse of {@link locate}. */
  crossingAt(place: PlaceLike): Crossing {
    return refusingOverflow(() => {
      checkObject(place, ["component", "copy", "index", "rising"], "place");
      const { component, copy = 0n, index, rising = true } = place;
      if (typeof rising !== "boolean") {
        throw new CurveError("bad-value", `The key rising must be true or false, not ${show(rising)}.`);
      }
      const bundles = this.#bundles;
      const bundle = bundles[Number(toIndex(component, bundles.length, "component"))];
      const start = startOf(bundle, toIndex(copy, bundle.multiplicity, "copy"));
      const { address } = move(bundle.final, start, toIndex(index, bundle.length, "index"));
      return crossingOf(this.#tracing, { ...address, heading: rising ? 1 : 0 });
    });
  }

  /**
   * For each edge, how many of the first |steps| crossings from `from`, itself included, lie on it.
   *
   * @throws {CurveError} if the stretch runs past the end of an arc.
   */
  visits(from: CrossingLike, steps: Integer): bigint[] {
    return this.totalVisits([{ from, steps }]);
  }

  /** The sum of {@link visits} over some stretches, at about the cost of one. */
  totalVisits(stretches: readonly Stretch[]): bigint[] {
    if (!Array.isArray(stretches)) {
      throw new CurveError("bad-value", `Expected an array of { from, steps }, not ${show(stretches)}.`);
    }
    return refusingOverflow(() => {
      const sum = Array.from(stretches, (stretch) => this.#stretch(stretch?.from, stretch?.steps)).flat();
      return edgeCounts(this.#tracing, sum, this.#work());
    });
  }

  /**
   * Puts a value, of any sign, on each edge. Returns a function that sums the values over the crossings
   * that {@link visits} counts, and that is as quick as {@link advance}.
   *
   * @example const sum = curve.weigh([1, -4, 0]); sum({ edge: 0, position: 0 }, 10n ** 30n)
   */
  weigh(values: readonly Integer[]): (from: CrossingLike, steps: Integer) => bigint {
    const checked = toEdgeValues(values, this.weights.length, "value");
    const sums = refusingOverflow(() => this.#tracing.sums((edge) => checked[edge], this.#work()));
    return (from, steps) =>
      refusingOverflow(() =>
        this.#stretch(from, steps).reduce((total, [arm, times]) => total + sums.get(arm) * times, 0n),
      );
  }

  /** Kept only once complete, so a cancelled tracing starts afresh. */
  get #tracing(): Tracing {
    this.#knownTracing ??= new Tracing(this.triangulation.triangles, this.weights, this.#work());
    return this.#knownTracing;
  }

  get #bundles(): readonly Bundle[] {
    this.#knownBundles ??= bundlesOf(this.#tracing);
    return this.#knownBundles;
  }

  #work(): WorkCounter {
    return new WorkCounter(this.#options.onProgress);
  }

  #address(crossing: CrossingLike): Address {
    const checked = toCrossing(crossing, this.weights);
    return addressOf(this.#tracing, checked);
  }

  #stretch(from: CrossingLike, steps: Integer): ArmSum {
    const count = toInteger(steps, "number of steps");
    const start = this.#address(from);
    return stretchSum(this.#tracing, start, count);
  }
}
