import { add, combine, type Int } from "@mirror-maze/integers";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import { type LatticeFlight, later } from "./flight.js";
import type { LatticeSpan } from "./lines.js";
import { roundToOdd } from "./spot.js";
import { copyOf, type Lookout, type Stride, sectorOf } from "./stride.js";

const FLUSH_DROPS_FROM = 2 ** 52;
const STEPS_A_BATCH = 256;

/** The stepper's plain bounces, where they fit in doubles. It stops short of anything else, and so has no rules. */
export class Sprint implements Leap<LatticeFlight, LatticeSpan>, HitCounter<LatticeFlight, LatticeSpan> {
  readonly start: LatticeFlight;
  readonly end: LatticeFlight;
  readonly isCycle: boolean;
  readonly isRounded = false;
  readonly counter: HitCounter<LatticeFlight, LatticeSpan> = this;
  private readonly lookout: Lookout;
  /** The stride at the start of each batch. */
  private readonly batches: Stride[] = [];
  /** How far the true offset lies from the rounded one, times the unit. Each bounce negates it. */
  private readonly residue: Int;

  /** It makes up to `most` steps. `goOn` hears the steps and looks of each batch, and says whether to make another. */
  constructor(
    lookout: Lookout,
    start: LatticeFlight,
    span: LatticeSpan,
    most: number,
    goOn: (steps: number, looks: number) => boolean,
  ) {
    const offset = roundToOdd(start.offset, start.unit) as number;
    this.lookout = lookout;
    this.start = start;
    this.residue = combine(1, start.offset, -offset, start.unit);
    const [dx, dy] = [start.dx as number, start.dy as number];
    const stride = {
      dx,
      dy,
      sector: sectorOf(lookout.axes, dx, dy),
      offset,
      span,
      steps: 0,
      drops: 0,
      looks: 0,
    };
    let isHome = false;
    for (let isWanted = true; isWanted; ) {
      const before = copyOf(stride);
      this.batches.push(before);
      isHome = this.run(stride, Math.min(STEPS_A_BATCH, most - stride.steps));
      const steps = stride.steps - before.steps;
      isWanted = goOn(steps, stride.looks - before.looks) && steps === STEPS_A_BATCH && !isHome;
    }
    this.isCycle = isHome;
    this.end = this.flightOf(stride);
  }

  after(steps: bigint): LatticeFlight {
    const batch = Math.min(Math.floor(Number(steps) / STEPS_A_BATCH), this.batches.length - 1);
    const stride = copyOf(this.batches[batch]);
    this.run(stride, Number(steps) - stride.steps);
    return this.flightOf(stride);
  }

  addHits(hits: bigint[], parts: readonly LeapPart<LatticeFlight, LatticeSpan>[]): void {
    for (const { steps } of parts) {
      const stride = copyOf(this.batches[0]);
      for (let left = Number(steps); left > 0; left--) {
        this.run(stride, 1);
        hits[stride.span.owner]++;
      }
    }
  }

  private flightOf({ dx, dy, offset, span, steps, drops }: Stride): LatticeFlight {
    const { unit } = this.start;
    const course = { dx, dy, offset: combine(unit, offset, steps % 2 === 0 ? 1 : -1, this.residue), unit };
    return later(this.start, course, span, BigInt(steps), drops);
  }

  /** Makes up to `most` plain bounces, and tells whether it stopped because the ray is back at the start. */
  private run(stride: Stride, most: number): boolean {
    const { lookout } = this;
    const sectors = 2 * lookout.axes.length;
    const home = this.batches[0];
    let drops = 0;
    let isHome = false;
    for (let left = most; left > 0 && !isHome; left--) {
      const span = lookout.mirrorAhead(stride);
      if (!span) break;
      const { dx, dy } = stride;
      const { mirroredX, mirroredY, shift, drop } = span.axis;
      const level = span.level as number;
      stride.dx = mirroredX[0] * dx + mirroredX[1] * dy;
      stride.dy = mirroredY[0] * dx + mirroredY[1] * dy;
      stride.offset = (shift[0] * dx + shift[1] * dy) * level - stride.offset;
      stride.span = span;
      const sector = 2 * span.axis.index - 1 - stride.sector;
      stride.sector = sector < 0 ? sector + sectors : sector;
      stride.steps++;
      drops += (drop[0] * dx + drop[1] * dy) * level;
      if (Math.abs(drops) >= FLUSH_DROPS_FROM) {
        stride.drops = add(stride.drops, drops);
        drops = 0;
      }
      isHome =
        stride.offset === home.offset &&
        span === home.span &&
        stride.dx === home.dx &&
        stride.dy === home.dy &&
        (stride.steps % 2 === 0 || this.residue === 0);
    }
    stride.drops = add(stride.drops, drops);
    return isHome;
  }
}
