import { add, combine, type Int } from "@mirror-maze/integers";
import type { HitCounter, Leap, LeapPart } from "../../../core/rules/leap.js";
import type { LatticeSpan } from "../lines.js";
import { roundToOdd } from "../point.js";
import { sectorHolding, weightA, weightB } from "../sector.js";
import { type LatticeState, later } from "../state.js";
import type { NearState } from "./bounds.js";
import type { Decision, Fan } from "./fan.js";
import type { NextHitCache } from "./next-hit-cache.js";

const FLUSH_DROPS_FROM = 2 ** 52;
const STEPS_A_BATCH = 256;

/** The stepper's plain bounces, where they fit in doubles. It stops short of anything else, and so has no rules. */
export class Sprint implements Leap<LatticeState, LatticeSpan>, HitCounter<LatticeState, LatticeSpan> {
  readonly start: LatticeState;
  readonly end: LatticeState;
  readonly isCycle: boolean;
  readonly isRounded = false;
  readonly counter: HitCounter<LatticeState, LatticeSpan> = this;
  private readonly nextHits: NextHitCache;
  /** The weights of the direction; see `Sector`. */
  private readonly a: number;
  private readonly b: number;
  /** The stride at the start of each batch. */
  private readonly batches: NearState[];
  /** How far the true offset lies from the rounded one, times the unit. Each bounce negates it. */
  private readonly residue: Int;

  /** It makes up to `most` steps. `goOn` hears the steps and looks of each batch, and says whether to make another. */
  constructor(
    nextHits: NextHitCache,
    start: LatticeState,
    span: LatticeSpan,
    most: number,
    goOn: (steps: number, looks: number) => boolean,
  ) {
    const dx = start.dx as number;
    const dy = start.dy as number;
    const offset = roundToOdd(start.offset, start.unit) as number;
    const sector = sectorHolding(nextHits.sectors, dx, dy);
    let stride: NearState = { fan: nextHits.fan(span, sector), offset, steps: 0, drops: 0 };
    this.nextHits = nextHits;
    this.start = start;
    this.a = weightA(sector, dx, dy);
    this.b = weightB(sector, dx, dy);
    this.batches = [stride];
    this.residue = combine(1, start.offset, -offset, start.unit);
    for (;;) {
      const before = stride.steps;
      const { looks } = nextHits;
      stride = this.run(stride, Math.min(STEPS_A_BATCH, most - before));
      const steps = stride.steps - before;
      this.isCycle = stride.steps > 0 && this.isHome(stride.fan, stride.offset, stride.steps);
      const isWanted = goOn(steps, nextHits.looks - looks + steps * nextHits.looksABounce);
      if (!isWanted || steps < STEPS_A_BATCH || this.isCycle) break;
      this.batches.push(stride);
    }
    this.end = this.stateOf(stride);
  }

  after(steps: bigint): LatticeState {
    const stride = this.batches[Math.min(Math.floor(Number(steps) / STEPS_A_BATCH), this.batches.length - 1)];
    return this.stateOf(this.run(stride, Number(steps) - stride.steps));
  }

  addHits(hits: bigint[], parts: readonly LeapPart<LatticeState, LatticeSpan>[]): void {
    for (const { steps } of parts) {
      let stride = this.batches[0];
      for (let left = Number(steps); left > 0; left--) {
        stride = this.run(stride, 1);
        hits[stride.fan.span.owner]++;
      }
    }
  }

  private stateOf({ fan, offset, steps, drops }: NearState): LatticeState {
    const { unit } = this.start;
    const rayLine = {
      dx: this.dxIn(fan),
      dy: this.dyIn(fan),
      offset: combine(unit, offset, steps % 2 === 0 ? 1 : -1, this.residue),
      unit,
    };
    return later(this.start, rayLine, fan.span, BigInt(steps), drops);
  }

  /** Makes up to `most` plain bounces, and stops early if the ray is back at the start. */
  private run(from: NearState, most: number): NearState {
    const { nextHits, a, b } = this;
    const homeOffset = this.batches[0].offset;
    let { fan, offset, drops: flushed } = from;
    let drops = 0;
    let count = 0;
    while (count < most) {
      let decision = fan.root;
      while (decision.left !== undefined) {
        const reach = a * decision.p + b * decision.q;
        if (reach > offset) decision = decision.left;
        else if (reach < offset) decision = decision.right as Decision;
        else break;
      }
      const next = decision.next ?? nextHits.next(fan, decision, a, b, offset);
      if (next === undefined) break;
      fan = next;
      offset = a * fan.shiftA + b * fan.shiftB - offset;
      drops += a * fan.dropA + b * fan.dropB;
      count++;
      if (Math.abs(drops) >= FLUSH_DROPS_FROM) {
        flushed = add(flushed, drops);
        drops = 0;
      }
      if (offset === homeOffset && this.isHome(fan, offset, from.steps + count)) break;
    }
    return { fan, offset, steps: from.steps + count, drops: add(flushed, drops) };
  }

  private isHome(fan: Fan, offset: number, steps: number): boolean {
    const home = this.batches[0];
    return (
      offset === home.offset &&
      fan.span === home.fan.span &&
      this.dxIn(fan) === this.start.dx &&
      this.dyIn(fan) === this.start.dy &&
      (steps % 2 === 0 || this.residue === 0)
    );
  }

  private dxIn({ sector }: Fan): number {
    return this.a * sector.ax + this.b * sector.bx + 0;
  }

  private dyIn({ sector }: Fan): number {
    return this.a * sector.ay + this.b * sector.by + 0;
  }
}
