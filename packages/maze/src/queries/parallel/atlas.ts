import type { Real } from "@mirror-maze/reals";
import type { Frame } from "../../core/reduce/frames.js";
import type { TrapezoidGraph } from "../../core/reduce/trapezoid-graph.js";
import type { RayState, Span } from "../../core/rules/geometry.js";
import { minus, type Point, plus, times } from "../../numbers/vector.js";
import type { Gauge, Ground, OpenRange } from "./gauge.js";

/** A stretch that parallel rays cross: its ends, and the tracks through them. */
export interface Rail {
  readonly from: Point<Real>;
  readonly to: Point<Real>;
  readonly first: Real;
  readonly second: Real;
}

/** Tells where in the maze a graph's tracks and trapezoids lie. */
export class Atlas<F extends RayState, S extends Span, V> {
  readonly gauge: Gauge<F, S, V>;
  readonly ground: Ground;
  readonly graph: TrapezoidGraph<F, S, V>;

  constructor(gauge: Gauge<F, S, V>, graph: TrapezoidGraph<F, S, V>) {
    this.gauge = gauge;
    this.ground = gauge.ground;
    this.graph = graph;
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
    return this.gauge.real(this.gauge.flow.numbers.subtract(high, low));
  }

  /** The node that a frame's rays leave after they reach an edge, if it is a mirror to them. */
  nodeAfter({ mirrored }: Frame<V>, edge: number): number | undefined {
    const { edgeCount, axes, isLit } = this.graph;
    const node = mirrored[axes[edge]] * edgeCount + edge;
    return edge < edgeCount && isLit[node] ? node : undefined;
  }

  railOf(frame: Frame<V>, edge: number): Rail {
    const { gauge, ground, graph } = this;
    const ends = [0, 1].map((end) => graph.arrangement.ends[2 * edge + end]);
    const [first, second] = ends.map((vertex) => gauge.real(graph.track(frame, vertex)));
    return { from: ground.point(ends[0]), to: ground.point(ends[1]), first, second };
  }

  /** Where a track of a frame meets an edge. */
  pointOn(frame: Frame<V>, edge: number, track: Real): Point<Real> {
    const { from, to, first, second } = this.railOf(frame, edge);
    return plus(from, times(minus(to, from), track.subtract(first).divide(second.subtract(first))));
  }

  /** A simple track in a range that never meets a vertex or a target, and is not the middle of a band. */
  genericTrack(low: Real, high: Real): Real {
    for (let parts = 2; ; parts++) {
      const track = low.add(high.subtract(low).divide(parts));
      if (this.gauge.isGeneric(track)) return track;
    }
  }
}
