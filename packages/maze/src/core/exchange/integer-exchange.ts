import { PartialIntervalExchange } from "@mirror-maze/iet";
import { SurfaceTracer } from "@mirror-maze/iet/surface";
import { add, type Int, narrow, subtract } from "@mirror-maze/integers";
import type { BounceMap, ComponentExchange, ExchangeQuery, OpenPieces } from "../reduce/flow.js";

/** The questions that the induction and the normal curve both answer. */
type Tracer = Pick<PartialIntervalExchange, "follow" | "iterate" | "weightSum" | "totalVisits">;

/** A lattice component's exchange, followed by induction or as a curve on a surface. */
export class IntegerExchange implements ComponentExchange<Int> {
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
