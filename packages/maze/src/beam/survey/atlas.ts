import type { Real } from "@mirror-maze/reals";
import type { Point } from "../../model/maze.js";
import { minus, plus, times } from "../../plane/vector.js";
import type { Frame } from "../../reduce/frames.js";
import type { Network } from "../../reduce/network.js";
import type { Flight, Span } from "../../rules/geometry.js";
import type { Gauge, Ground, OpenRange } from "./gauge.js";

/** A stretch that parallel rays cross: its ends, and the tracks through them. */
export interface Rail {
  readonly from: Point<Real>;
  readonly to: Point<Real>;
  readonly first: Real;
  readonly second: Real;
}

/** Tells where in the maze a network's tracks and trapezoids lie. */
export class Atlas<F extends Flight, S extends Span, V> {
  readonly gauge: Gauge<F, S, V>;
  readonly ground: Ground;
  readonly network: Network<F, S, V>;

  constructor(gauge: Gauge<F, S, V>, network: Network<F, S, V>) {
    this.gauge = gauge;
    this.ground = gauge.ground;
    this.network = network;
  }

  /** The tracks of a frame's trapezoid, which stands at `at` in its sweep. */
  tracksOf(frame: Frame<V>, at: number): OpenRange<V> {
    const { trapezoids } = frame.sweep;
    const lowSide = at + (frame.rising ? 2 : 3);
    return {
      low: this.network.track(frame, trapezoids[lowSide]),
      high: this.network.track(frame, trapezoids[lowSide ^ 1]),
    };
  }

  tracksOfLink(link: number): OpenRange<V> {
    const { network } = this;
    return this.tracksOf(network.frameOf(network.from[link]), network.trapezoid[link]);
  }

  widthOf({ low, high }: OpenRange<V>): Real {
    return this.gauge.real(this.gauge.chart.numbers.subtract(high, low));
  }

  /** The block that a frame's rays leave after they reach an edge, if it is a mirror to them. */
  blockAfter({ mirrored }: Frame<V>, edge: number): number | undefined {
    const { edgeCount, axes, isLit } = this.network;
    const block = mirrored[axes[edge]] * edgeCount + edge;
    return edge < edgeCount && isLit[block] ? block : undefined;
  }

  railOf(frame: Frame<V>, edge: number): Rail {
    const { gauge, ground, network } = this;
    const ends = [0, 1].map((end) => network.arrangement.ends[2 * edge + end]);
    const [first, second] = ends.map((vertex) => gauge.real(network.track(frame, vertex)));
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
