import { PartialIntervalExchange } from "@mirror-maze/iet";
import { SurfaceTracer } from "@mirror-maze/iet/surface";
import { add, bitLength, column, type Int, narrow, subtract, widestOf } from "@mirror-maze/integers";
import { Rational } from "../../numbers/rational.js";
import { BYTES } from "../../work/costs.js";
import type {
  BounceMap,
  ExchangeQuery,
  OpenPieces,
  OpenRange,
  Orbits,
  Tracks,
  WholeExchange,
} from "./exchange.js";

/** The questions that the induction and the normal curve both answer. */
type Tracer = Pick<PartialIntervalExchange, "follow" | "iterate" | "weightSum" | "totalVisits">;

/**
 * Tracks on a lattice. Vertices have even tracks. An odd track stands for all the rays strictly between its two
 * neighbours, which go the same way, so a rational start needs no finer scale.
 */
export const integerTracks: Tracks<Int> = {
  zero: 0,
  add,
  subtract,
  negate: (a) => subtract(0, a),
  isLess: (a, b) => a < b,
  middle: ({ low, high }) => narrow(BigInt(add(low, high)) / 2n),
  fromBigInt: narrow,
  toExact: (value) => new Rational(value),
  mostInducedBits: Number.POSITIVE_INFINITY,
  bitsOf: bitLength,
  listFor: (count, widest) => column(count, widestOf(widest)),
  exchangeOf: (size, pieces) => new IntegerExchange(size, pieces),
};

/** An exchange of integers, followed by induction or as a curve on a surface. */
export class IntegerExchange implements WholeExchange<Int> {
  readonly exchange: PartialIntervalExchange;
  /** Kept once its curve is traced, for from then on it reports to no one. */
  private surface: { readonly tracer: Tracer; readonly work: number } | undefined;

  constructor(size: Int, pieces: OpenPieces<Int>) {
    const { starts, lengths, targets } = pieces;
    for (let i = 0; i < starts.length; i++) {
      starts[i] = add(starts[i], 1);
      lengths[i] = subtract(lengths[i], 1);
      targets[i] = add(targets[i], 1);
    }
    this.exchange = PartialIntervalExchange.fromColumns(size, pieces);
  }

  get bytesHeld(): number {
    return this.exchange.bytesHeld;
  }

  dropIndex(): void {
    this.exchange.dropIndex();
  }

  workToFollow(value: Int, bySurface: boolean): number {
    return bySurface ? (this.surface?.work ?? 0) : this.exchange.inductionSteps(value);
  }

  open({ bySurface, maxIndexBytes, onProgress }: ExchangeQuery): BounceMap<Int> {
    const exchange = this.exchange.withOptions({ maxIndexBytes, onProgress });
    const tracer = bySurface ? this.traceSurface(onProgress) : exchange;
    return {
      follow(start) {
        const { kind, value, steps, weight } = tracer.follow(start);
        return {
          value: narrow(value),
          weight: narrow(weight),
          steps,
          isCycle: kind === "cycle",
          isRounded: false,
        };
      },
      advance: (start, steps) => ({
        value: narrow(tracer.iterate(start, steps) as bigint),
        weight: narrow(tracer.weightSum(start, steps)),
      }),
      stepsBetween: (from, to) => exchange.stepsBetween(from, to),
      totalVisits: (stretches) => tracer.totalVisits(stretches),
    };
  }

  orbits(onProgress: (steps: number, bytes: number) => void): Orbits<Int> {
    const { exchange } = this;
    return {
      paths(weighed) {
        const watched = exchange.withOptions({ onProgress: (steps) => onProgress(steps, 0) });
        const paths = weighed ? watched.paths({ weight: true }) : watched.paths();
        return paths.flatMap((path) => {
          const { low, high } = rangeOf(path.start, path.count);
          const weight = "weight" in path ? narrow(path.weight as bigint) : 0;
          return low < high
            ? { low, high, steps: path.steps, weight, shift: narrow(path.end - path.start) }
            : [];
        });
      },
      cycles() {
        const watched = exchange.withOptions({
          onProgress: (steps) => onProgress(steps, BYTES.inductionStep * steps),
        });
        const bands = watched.bands().map(({ start, width, length, weight }) => {
          return { ...rangeOf(start, width), steps: length, weight: narrow(weight) };
        });
        return { bands };
      },
    };
  }

  private traceSurface(report: (work: number) => void): Tracer {
    if (this.surface) return this.surface.tracer;
    let listener: typeof report | undefined = report;
    let work = 0;
    const onProgress = (more: number): void => {
      work += more;
      listener?.(more);
    };
    const tracer = new SurfaceTracer(this.exchange, { onProgress });
    // Any first question traces the whole curve.
    tracer.follow(0);
    listener = undefined;
    this.surface = { tracer, work };
    return tracer;
  }
}

/** The tracks that some integers stand for. An odd one stands for all between its neighbours. */
function rangeOf(start: bigint, count: bigint): OpenRange<Int> {
  return { low: narrow(start & -2n), high: narrow((start + count) & -2n) };
}
