import { firstWhere, pooled } from "@mirror-maze/integers";
import type { Arrangement } from "../rules/arrangement.js";
import { partnerEdge } from "../rules/glue.js";
import { isOpaque, type Span, sideMet } from "../rules/sides.js";
import { type Departure, type Flow, OUTSIDE } from "./flow.js";
import { type Frame, framesOf } from "./frames.js";
import { Groups } from "./groups.js";

/** The rays that leave a node on one track. */
export interface NodeTrack<V> {
  readonly node: number;
  readonly track: V;
}

/**
 * All the ways from mirror to mirror in one flow, as a directed graph.
 *
 * A node is the rays that leave one edge in one frame, and is numbered frame x edges + edge. A link is a trapezoid
 * that takes some of the rays of one node to another.
 */
export class TrapezoidGraph<V> {
  readonly flow: Flow<V>;
  readonly arrangement: Arrangement;
  readonly frames: readonly Frame<V>[];
  readonly edgeCount: number;
  /** For each edge, its symmetry, unless it absorbs every ray. */
  readonly symmetries: Int32Array;
  /** For each edge, that on which its rays come out. Undefined if no span is glued, so that each is its own. */
  readonly partners: Int32Array | undefined;
  /** For each node, 1 if its rays leave a mirror side or a glued one. */
  readonly isLit: Uint8Array;
  /** For each node, 1 if some of its rays make no plain bounce next, beside those that meet a vertex. */
  readonly leaks: Uint8Array;
  /** For each link, the node that it leaves. */
  readonly from: Int32Array;
  /** For each link, the node that it reaches. */
  readonly to: Int32Array;
  /** For each link, where its trapezoid stands in the sweep. */
  readonly trapezoid: Int32Array;
  /** For each frame its first link, after which the others follow in the order of the sweep; and last their number. */
  readonly firstLinks = [0];
  /** The links that leave each node, in the order of the sweep. */
  readonly departures: Groups;

  constructor(flow: Flow<V>, onSweep: () => void) {
    this.flow = flow;
    this.arrangement = flow.arrangement();
    this.frames = framesOf(flow, onSweep);
    this.edgeCount = this.arrangement.spans.length;
    this.symmetries = pooled(Int32Array, this.edgeCount);
    this.partners = this.arrangement.spans.some(({ glue }) => glue)
      ? Int32Array.from(this.symmetries, (_, edge) => partnerEdge(this.arrangement, edge))
      : undefined;
    this.isLit = pooled(Uint8Array, this.frames.length * this.edgeCount);
    this.leaks = pooled(Uint8Array, this.isLit.length);
    this.findLitNodes();
    let room = 0;
    for (const { sweep } of this.frames) room += sweep.trapezoids.length / 4;
    this.from = pooled(Int32Array, room);
    this.to = pooled(Int32Array, room);
    this.trapezoid = pooled(Int32Array, room);
    let count = 0;
    for (const frame of this.frames) {
      count = this.connect(frame, count);
      this.firstLinks.push(count);
    }
    this.from = this.from.subarray(0, count);
    this.departures = new Groups(this.isLit.length, this.from);
  }

  /** Whether the headings lie along axes. Each then belongs to two frames. */
  get isAlongAxes(): boolean {
    return this.frames.length > this.flow.images.length;
  }

  /**
   * Whether a cycle of so many steps may be two periods: an odd number of reflections brings a ray back in its
   * heading's other frame.
   */
  mayHalve(steps: bigint): boolean {
    return this.isAlongAxes && (this.partners ? steps % 2n === 0n : steps % 4n === 2n);
  }

  /** The node of the same edge and heading with the other handedness, if the headings lie along axes. */
  twinOf(node: number): number | undefined {
    if (!this.isAlongAxes) return undefined;
    const frame = this.frameOf(node);
    const twin = this.frames.find((other) => other !== frame && other.heading === frame.heading);
    return twin && twin.index * this.edgeCount + (node % this.edgeCount);
  }

  /** The node that a frame's rays go on from after they reach an edge, or -1 if they end there or the edge is none. */
  nodeAfter({ images }: Frame<V>, edge: number): number {
    const { edgeCount, symmetries, isLit } = this;
    if (edge === edgeCount || (images[symmetries[edge]] ?? OUTSIDE) === OUTSIDE) return -1;
    const node = images[symmetries[edge]] * edgeCount + this.partnerOf(edge);
    return isLit[node] ? node : -1;
  }

  partnerOf(edge: number): number {
    return this.partners ? this.partners[edge] : edge;
  }

  frameOf(node: number): Frame<V> {
    return this.frames[(node / this.edgeCount) | 0];
  }

  /** The track of the rays through a vertex in a frame. */
  track({ rising, sweep }: Frame<V>, vertex: number): V {
    return rising ? sweep.offsets[vertex] : this.flow.numbers.negate(sweep.offsets[vertex]);
  }

  /** A number plus the track through a vertex. This spares negating an offset. */
  plusTrack(value: V, { rising, sweep }: Frame<V>, vertex: number): V {
    const { numbers } = this.flow;
    return rising
      ? numbers.add(value, sweep.offsets[vertex])
      : numbers.subtract(value, sweep.offsets[vertex]);
  }

  minusTrack(value: V, { rising, sweep }: Frame<V>, vertex: number): V {
    const { numbers } = this.flow;
    return rising
      ? numbers.subtract(value, sweep.offsets[vertex])
      : numbers.add(value, sweep.offsets[vertex]);
  }

  /** How far the tracks of one of a frame's links reach. */
  widthOf({ sweep: { offsets, trapezoids } }: Frame<V>, link: number): V {
    const at = this.trapezoid[link];
    return this.flow.numbers.subtract(offsets[trapezoids[at + 3]], offsets[trapezoids[at + 2]]);
  }

  /** Whether any ray of the flow bounces into a node. In a flow that is not whole, they may all come from outside. */
  isEntered(node: number): boolean {
    return this.frameOf(node).images[this.symmetries[node % this.edgeCount]] !== OUTSIDE;
  }

  /** The frame of the rays that bounce into a node. An edge undoes what its partner does. */
  frameBefore(node: number): Frame<V> {
    return this.frames[this.frameOf(node).images[this.symmetries[node % this.edgeCount]]];
  }

  /** What a bounce into a node adds to a track. That is the same all along the mirror, so one end tells it. */
  shiftInto(node: number, before = this.frameBefore(node)): V {
    const { ends, spans } = this.arrangement;
    const edge = node % this.edgeCount;
    const endMet = this.partners && spans[edge].glue?.isReversed ? 1 : 0;
    const track = this.track(this.frameOf(node), ends[2 * edge]);
    return this.minusTrack(track, before, ends[2 * this.partnerOf(edge) + endMet]);
  }

  dropInto(node: number, before = this.frameBefore(node)): V {
    return this.flow.drop(before.heading, this.spanMet(node));
  }

  /** The span that the rays of a node have just met. */
  spanMet(node: number): Span {
    return this.arrangement.spans[this.partnerOf(node % this.edgeCount)];
  }

  /** The span that they leave. */
  spanOf(node: number): Span {
    return this.arrangement.spans[node % this.edgeCount];
  }

  /** Whether tracks rise from an edge's first vertex to its second. */
  rises({ rising, sweep: { ranks } }: Frame<V>, edge: number): boolean {
    const { ends } = this.arrangement;
    return ranks[ends[2 * edge]] < ranks[ends[2 * edge + 1]] === rising;
  }

  /** The node of the rays that leave a span on a track of a frame; undefined at a vertex. */
  nodeAt(frame: Frame<V>, span: Span, track: V): number | undefined {
    const { numbers } = this.flow;
    const { ends } = this.arrangement;
    const [first, last] = this.arrangement.edgesOf(span);
    const rises = this.rises(frame, first);
    const isBefore = (a: V, b: V): boolean => (rises ? numbers.isLess(a, b) : numbers.isLess(b, a));
    const trackOfEnd = (edge: number, end: number): V => this.track(frame, ends[2 * edge + end]);
    const edge = firstWhere(first, last, (each) => isBefore(track, trackOfEnd(each, 1)));
    const isInside = isBefore(trackOfEnd(edge, 0), track) && isBefore(track, trackOfEnd(edge, 1));
    return isInside ? frame.index * this.edgeCount + edge : undefined;
  }

  /** The link that holds the rays leaving a node on a track; undefined if they make no plain bounce next. */
  linkAt(node: number, track: V): number | undefined {
    const { numbers } = this.flow;
    const { rising, sweep } = this.frameOf(node);
    const { offsets, trapezoids } = sweep;
    const { items, starts } = this.departures;
    const offset = rising ? track : numbers.negate(track);
    let first = starts[node];
    for (let end = starts[node + 1]; first < end; ) {
      const middle = (first + end) >>> 1;
      if (numbers.isLess(offset, offsets[trapezoids[this.trapezoid[items[middle]] + 3]])) end = middle;
      else first = middle + 1;
    }
    if (first === starts[node + 1]) return undefined;
    return numbers.isLess(offsets[trapezoids[this.trapezoid[items[first]] + 2]], offset)
      ? items[first]
      : undefined;
  }

  /** The rays that leave a node on a track. */
  departure(node: number, track: V): Departure<V> {
    const { heading, handedness } = this.frameOf(node);
    return { heading, handedness, span: this.spanOf(node), track };
  }

  private findLitNodes(): void {
    const { edgeCount, frames, isLit } = this;
    const { spans, ends } = this.arrangement;
    for (let edge = 0; edge < edgeCount; edge++) {
      if (isOpaque(spans[edge])) continue;
      this.symmetries[edge] = this.flow.symmetryOf(spans[edge]);
      for (let index = 0; index < frames.length; index++) {
        const { sweep, reversed } = frames[index];
        // Rays head for the left of an edge that runs to their right.
        const rightwards = sweep.ranks[ends[2 * edge]] - sweep.ranks[ends[2 * edge + 1]];
        if (rightwards === 0) continue;
        // They leave a mirror on the side where they came from, so they had been heading the other way.
        if (sideMet(spans[edge], reversed ? rightwards : -rightwards) !== "wall")
          isLit[index * edgeCount + edge] = 1;
      }
    }
  }

  /** Writes a frame's links from `at` on, and returns where they end. */
  private connect(frame: Frame<V>, at: number): number {
    const { edgeCount, isLit } = this;
    const { index, reversed } = frame;
    const { trapezoids } = frame.sweep;
    for (let trapezoid = 0; trapezoid < trapezoids.length; trapezoid += 4) {
      const behind = trapezoids[reversed ? trapezoid + 1 : trapezoid];
      const ahead = trapezoids[reversed ? trapezoid : trapezoid + 1];
      const from = index * edgeCount + behind;
      if (behind === edgeCount || !isLit[from]) continue;
      const to = this.nodeAfter(frame, ahead);
      if (to < 0) {
        this.leaks[from] = 1;
        continue;
      }
      this.from[at] = from;
      this.to[at] = to;
      this.trapezoid[at++] = trapezoid;
    }
    return at;
  }
}
