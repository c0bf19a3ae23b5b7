import { Real } from "@mirror-maze/reals";
import type { OpenRange, Tracks } from "../../core/exchange/exchange.js";
import type { Flow } from "../../core/reduce/flow.js";
import type { Frame } from "../../core/reduce/frames.js";
import type { TrapezoidGraph } from "../../core/reduce/trapezoid-graph.js";
import { asReals } from "../../numbers/real-vector.js";
import { minus, type Point, plus, times } from "../../numbers/vector.js";

/** A stretch that parallel rays cross: its ends, and the tracks through them. */
export interface Transversal {
  readonly from: Point<Real>;
  readonly to: Point<Real>;
  readonly first: Real;
  readonly second: Real;
}

/** Tells where in the maze a graph's tracks and trapezoids lie. */
export class FlowMap<V> {
  readonly graph: TrapezoidGraph<V>;
  readonly flow: Flow<V>;
  readonly numbers: Tracks<V>;

  constructor(graph: TrapezoidGraph<V>) {
    this.graph = graph;
    this.flow = graph.flow;
    this.numbers = graph.flow.numbers;
  }

  real(value: V): Real {
    return Real.from(this.numbers.toExact(value));
  }

  /** The tracks of a frame's trapezoid, which stands at `at` in its sweep. */
  tracksOf(frame: Frame<V>, at: number): OpenRange<V> {
    const { trapezoids } = frame.sweep;
    const lowSide = at + (frame.rising ? 2 : 3);
    return {
      low: this.graph.track(frame, trapezoids[lowSide]),
      high: this.graph.track(frame, trapezoids[lowSide ^ 1]),
    };
  }

  tracksOfLink(link: number): OpenRange<V> {
    const { graph } = this;
    return this.tracksOf(graph.frameOf(graph.from[link]), graph.trapezoid[link]);
  }

  widthOf({ low, high }: OpenRange<V>): Real {
    return this.real(this.numbers.subtract(high, low));
  }

  /** An edge, as the rays of a frame cross it. */
  transversalOf(frame: Frame<V>, edge: number): Transversal {
    const { graph } = this;
    const ends = [0, 1].map((end) => graph.arrangement.ends[2 * edge + end]);
    const [first, second] = ends.map((vertex) => this.real(graph.track(frame, vertex)));
    const [from, to] = ends.map((vertex) => asReals(graph.arrangement.pointOf(vertex)));
    return { from, to, first, second };
  }

  /** Where a track of a frame meets an edge. */
  pointOn(frame: Frame<V>, edge: number, track: Real): Point<Real> {
    const { from, to, first, second } = this.transversalOf(frame, edge);
    return plus(from, times(minus(to, from), track.subtract(first).divide(second.subtract(first))));
  }

  /** A simple track in a range that never meets a vertex or a target, and is not the middle of a band. */
  genericTrack(low: Real, high: Real): Real {
    for (let parts = 2; ; parts++) {
      const track = low.add(high.subtract(low).divide(parts));
      if (this.flow.isGeneric(track)) return track;
    }
  }
}
