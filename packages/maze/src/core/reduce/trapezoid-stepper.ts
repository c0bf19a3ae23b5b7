import type { Geometry, RayState } from "../rules/geometry.js";
import type { PlainStepper } from "../rules/leap.js";
import type { Span } from "../rules/sides.js";
import type { NodeTrack, TrapezoidGraph } from "./trapezoid-graph.js";

/** Rays that leave a node on a track, some steps and drops after the start. */
interface GraphPosition<V> extends NodeTrack<V> {
  readonly steps: number;
  readonly drops: V;
}

/** Steps from link to link of the graph. In a large maze that is many times faster than casting. */
export class TrapezoidStepper<V> implements PlainStepper<GraphPosition<V>> {
  readonly start: RayState;
  readonly first: GraphPosition<V>;
  readonly looks = 0;
  private readonly graph: TrapezoidGraph<V>;
  private readonly geometry: Geometry;
  /** The start's node with the other handedness, where its heading lies along an axis. */
  private readonly twin: number | undefined;

  constructor(graph: TrapezoidGraph<V>, geometry: Geometry, start: RayState, { node, track }: NodeTrack<V>) {
    this.graph = graph;
    this.geometry = geometry;
    this.start = start;
    this.first = { node, track, steps: 0, drops: graph.flow.numbers.zero };
    this.twin = graph.twinOf(node);
  }

  run(from: GraphPosition<V>, most: number): GraphPosition<V> {
    const { graph, twin } = this;
    const { numbers } = graph.flow;
    const home = this.first.node;
    let { node, track, steps, drops } = from;
    for (const last = steps + most; steps < last; ) {
      const link = graph.linkAt(node, track);
      if (link === undefined) break;
      const before = graph.frameOf(node);
      node = graph.to[link];
      track = numbers.add(track, graph.shiftInto(node, before));
      drops = numbers.add(drops, graph.dropInto(node, before));
      steps++;
      if ((node === home || node === twin) && this.isAtStart({ node, track, steps, drops })) break;
    }
    return { node, track, steps, drops };
  }

  isAtStart(position: GraphPosition<V>): boolean {
    const { numbers } = this.graph.flow;
    const { node, track } = this.first;
    const isOn = (other: V): boolean =>
      !numbers.isLess(position.track, other) && !numbers.isLess(other, position.track);
    if (position.node === node) return isOn(track);
    // A lattice's track may stand for many rays, and with the other handedness they lie in reverse order.
    return (
      position.node === this.twin &&
      isOn(numbers.negate(track)) &&
      this.geometry.sameState(this.stateOf(position), this.start)
    );
  }

  spanOf({ node }: GraphPosition<V>): Span {
    return this.graph.spanMet(node);
  }

  stateOf({ node, track, steps, drops }: GraphPosition<V>): RayState {
    const { graph } = this;
    const { handedness } = graph.frameOf(this.first.node);
    return graph.flow.later(this.start, handedness, graph.departure(node, track), BigInt(steps), drops);
  }
}
