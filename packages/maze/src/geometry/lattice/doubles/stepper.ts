import { add, combine, type Int } from "@mirror-maze/integers";
import type { Handedness } from "../../../core/reduce/flow.js";
import { partnerOf } from "../../../core/rules/glue.js";
import type { PlainStepper } from "../../../core/rules/leap.js";
import type { LatticeSpan } from "../lines.js";
import { roundToOdd } from "../point.js";
import { sectorHolding, weightA, weightB } from "../sector.js";
import { type LatticeState, later } from "../state.js";
import type { Decision, Fan } from "./fan.js";
import type { NextHitCache } from "./next-hit-cache.js";

/** A sum of drops is moved out of its double when it reaches this, so that it stays exact. */
const FLUSH_DROPS_FROM = 2 ** 52;

/**
 * A ray that has just left a span, as integers held in doubles. Its offset is rounded to odd: corners have
 * even offsets, so it goes the same way as the true ray, and its unit drops out.
 */
interface FanPosition {
  readonly fan: Fan;
  readonly offset: number;
  readonly steps: number;
  readonly drops: Int;
}

/** Makes a lattice ray's plain bounces with no bigint in the loop. Its numbers must pass `fitsDoubles`. */
export class DoubleStepper implements PlainStepper<FanPosition> {
  readonly start: LatticeState;
  readonly first: FanPosition;
  looks = 0;
  private readonly nextHits: NextHitCache;
  /** The weights of the direction; see `Sector`. */
  private readonly a: number;
  private readonly b: number;
  /** How far the true offset lies from the rounded one, times the unit. Each reflection negates it. */
  private readonly residue: Int;

  constructor(nextHits: NextHitCache, start: LatticeState, span: LatticeSpan) {
    const dx = start.dx as number;
    const dy = start.dy as number;
    const offset = roundToOdd(start.offset, start.unit) as number;
    const sector = sectorHolding(nextHits.sectors, dx, dy);
    this.start = start;
    this.first = { fan: nextHits.fan(span, sector), offset, steps: 0, drops: 0 };
    this.nextHits = nextHits;
    this.a = weightA(sector, dx, dy);
    this.b = weightB(sector, dx, dy);
    this.residue = combine(1, start.offset, -offset, start.unit);
  }

  run(from: FanPosition, most: number): FanPosition {
    const { nextHits, a, b } = this;
    const startOffset = this.first.offset;
    const looksBefore = nextHits.looks;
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
      offset = a * fan.shiftA + b * fan.shiftB + fan.sign * offset;
      drops += a * fan.dropA + b * fan.dropB;
      count++;
      if (Math.abs(drops) >= FLUSH_DROPS_FROM) {
        flushed = add(flushed, drops);
        drops = 0;
      }
      if (offset === startOffset && this.isFirstLine(fan)) break;
    }
    this.looks += nextHits.looks - looksBefore + count * nextHits.looksABounce;
    return { fan, offset, steps: from.steps + count, drops: add(flushed, drops) };
  }

  isAtStart({ fan, offset }: FanPosition): boolean {
    return offset === this.first.offset && this.isFirstLine(fan);
  }

  spanOf({ fan }: FanPosition): LatticeSpan {
    return partnerOf(fan.span);
  }

  stateOf({ fan, offset, steps, drops }: FanPosition): LatticeState {
    const { unit } = this.start;
    const line = {
      dx: this.dxIn(fan),
      dy: this.dyIn(fan),
      offset: combine(unit, offset, this.handednessIn(fan), this.residue),
      unit,
    };
    return later(this.start, line, fan.span, BigInt(steps), drops);
  }

  /** Whether a ray in a fan, whose rounded offset is the first one, is on the very line that it began on. */
  private isFirstLine(fan: Fan): boolean {
    return (
      fan.span === this.first.fan.span &&
      this.dxIn(fan) === this.start.dx &&
      this.dyIn(fan) === this.start.dy &&
      (this.handednessIn(fan) > 0 || this.residue === 0)
    );
  }

  /** Each reflection takes a sector of even index to one of odd index, and back. */
  private handednessIn({ sector }: Fan): Handedness {
    return (sector.index ^ this.first.fan.sector.index) & 1 ? -1 : 1;
  }

  private dxIn({ sector }: Fan): number {
    return this.a * sector.ax + this.b * sector.bx + 0;
  }

  private dyIn({ sector }: Fan): number {
    return this.a * sector.ay + this.b * sector.by + 0;
  }
}
