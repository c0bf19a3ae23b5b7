import type { Meter } from "../../work/meter.js";
import type { Geometry, RayState, Span } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import type { TrapezoidGraph } from "./trapezoid-graph.js";

const STEPS_A_BATCH = 256;

/** Rays that leave a node on a track, some steps and drops after the start. */
interface Sortie<V> {
  node: number;
  track: V;
  steps: number;
  drops: V;
}

/**
 * Plain bounces taken from link to link. In a large maze that is many times faster than casting, and it needs
 * no exchange.
 */
export class Scout<F extends RayState, S extends Span, V> implements Leap<F, S>, HitCounter<F, S> {
  readonly start: F;
  readonly end: F;
  readonly isCycle: boolean;
  readonly isRounded = false;
  readonly counter: HitCounter<F, S> = this;
  private readonly graph: TrapezoidGraph<F, S, V>;
  /** The sortie at the start of each batch. */
  private readonly batches: Sortie<V>[] = [];

  /** `start` has just left a node on a track. It makes up to `most` steps. */
  constructor(
    graph: TrapezoidGraph<F, S, V>,
    geometry: Geometry<F, S>,
    start: F,
    node: number,
    track: V,
    most: number,
    meter: Meter,
  ) {
    this.graph = graph;
    this.start = start;
    const sortie = { node, track, steps: 0, drops: graph.flow.numbers.zero };
    let isHome = false;
    for (let steps = STEPS_A_BATCH; steps === STEPS_A_BATCH && !isHome; ) {
      const before = sortie.steps;
      this.batches.push({ ...sortie });
      isHome = this.run(sortie, Math.min(STEPS_A_BATCH, most - before));
      steps = sortie.steps - before;
      meter.step(steps);
    }
    this.isCycle = isHome;
    const halfway = isHome && graph.mayHalve(BigInt(sortie.steps)) && this.after(BigInt(sortie.steps / 2));
    this.end = halfway && geometry.sameState(halfway, start) ? halfway : this.stateOf(sortie);
  }

  after(steps: bigint): F {
    const batch = Math.min(Math.floor(Number(steps) / STEPS_A_BATCH), this.batches.length - 1);
    const sortie = { ...this.batches[batch] };
    this.run(sortie, Number(steps) - sortie.steps);
    return this.stateOf(sortie);
  }

  addHits(hits: bigint[], parts: readonly LeapPart<F, S>[]): void {
    for (const { steps } of parts) {
      const sortie = { ...this.batches[0] };
      for (let left = Number(steps); left > 0; left--) {
        this.run(sortie, 1);
        hits[this.graph.spanOf(sortie.node).owner]++;
      }
    }
  }

  private stateOf({ node, track, steps, drops }: Sortie<V>): F {
    const { graph } = this;
    const { handedness } = graph.frameOf(this.batches[0].node);
    return graph.flow.later(this.start, handedness, graph.departure(node, track), BigInt(steps), drops);
  }

  /** Makes up to `most` plain bounces, and tells whether it stopped because the ray is back at the start. */
  private run(sortie: Sortie<V>, most: number): boolean {
    const { graph } = this;
    const { numbers } = graph.flow;
    const home = this.batches[0];
    for (let left = most; left > 0; left--) {
      const link = graph.linkAt(sortie.node, sortie.track);
      if (link === undefined) break;
      const node = graph.to[link];
      const before = graph.frameOf(sortie.node);
      const track = numbers.add(sortie.track, graph.shiftInto(node, before));
      sortie.node = node;
      sortie.track = track;
      sortie.steps++;
      sortie.drops = numbers.add(sortie.drops, graph.dropInto(node, before));
      if (node === home.node && !numbers.isLess(track, home.track) && !numbers.isLess(home.track, track))
        return true;
    }
    return false;
  }
}
