import type { Flight, Geometry, Span } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import type { Meter } from "../solve/meter.js";
import type { Network } from "./network.js";

const STEPS_A_BATCH = 256;

/** Rays that leave a block on a track, some steps and drops after the start. */
interface Sortie<V> {
  block: number;
  track: V;
  steps: number;
  drops: V;
}

/**
 * Plain bounces taken from link to link. In a large maze that is many times faster than casting, and it needs
 * no exchange.
 */
export class Scout<F extends Flight, S extends Span, V> implements Leap<F, S>, HitCounter<F, S> {
  readonly start: F;
  readonly end: F;
  readonly isCycle: boolean;
  readonly isRounded = false;
  readonly counter: HitCounter<F, S> = this;
  private readonly network: Network<F, S, V>;
  /** The sortie at the start of each batch. */
  private readonly batches: Sortie<V>[] = [];

  /** `start` has just left a block on a track. It makes up to `most` steps. */
  constructor(
    network: Network<F, S, V>,
    geometry: Geometry<F, S>,
    start: F,
    block: number,
    track: V,
    most: number,
    meter: Meter,
  ) {
    this.network = network;
    this.start = start;
    const sortie = { block, track, steps: 0, drops: network.chart.numbers.zero };
    let isHome = false;
    for (let steps = STEPS_A_BATCH; steps === STEPS_A_BATCH && !isHome; ) {
      const before = sortie.steps;
      this.batches.push({ ...sortie });
      isHome = this.run(sortie, Math.min(STEPS_A_BATCH, most - before));
      steps = sortie.steps - before;
      meter.step(steps);
    }
    this.isCycle = isHome;
    const halfway = isHome && network.mayHalve(BigInt(sortie.steps)) && this.after(BigInt(sortie.steps / 2));
    this.end = halfway && geometry.sameState(halfway, start) ? halfway : this.flightOf(sortie);
  }

  after(steps: bigint): F {
    const batch = Math.min(Math.floor(Number(steps) / STEPS_A_BATCH), this.batches.length - 1);
    const sortie = { ...this.batches[batch] };
    this.run(sortie, Number(steps) - sortie.steps);
    return this.flightOf(sortie);
  }

  addHits(hits: bigint[], parts: readonly LeapPart<F, S>[]): void {
    for (const { steps } of parts) {
      const sortie = { ...this.batches[0] };
      for (let left = Number(steps); left > 0; left--) {
        this.run(sortie, 1);
        hits[this.network.spanOf(sortie.block).owner]++;
      }
    }
  }

  private flightOf({ block, track, steps, drops }: Sortie<V>): F {
    const { network } = this;
    const { handedness } = network.frameOf(this.batches[0].block);
    return network.chart.later(this.start, handedness, network.departure(block, track), BigInt(steps), drops);
  }

  /** Makes up to `most` plain bounces, and tells whether it stopped because the ray is back at the start. */
  private run(sortie: Sortie<V>, most: number): boolean {
    const { network } = this;
    const { numbers } = network.chart;
    const home = this.batches[0];
    for (let left = most; left > 0; left--) {
      const link = network.linkAt(sortie.block, sortie.track);
      if (link === undefined) break;
      const block = network.to[link];
      const before = network.frameOf(sortie.block);
      const track = numbers.add(sortie.track, network.shiftInto(block, before));
      sortie.block = block;
      sortie.track = track;
      sortie.steps++;
      sortie.drops = numbers.add(sortie.drops, network.dropInto(block, before));
      if (block === home.block && !numbers.isLess(track, home.track) && !numbers.isLess(home.track, track))
        return true;
    }
    return false;
  }
}
