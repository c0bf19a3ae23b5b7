import { add, combine, type Int } from "@mirror-maze/integers";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import { type LatticeFlight, later } from "./flight.js";
import { type Family, firstReaching, type LatticeSpan } from "./lines.js";
import { roundToOdd } from "./spot.js";

/**
 * With coordinates under X and a first direction under D, no direction reaches 2 D and no level 3 X, so
 * every number in a bounce is under 64 D X. This keeps that under 2^52, with room for a sum of two.
 */
const MOST_BITS = 46;
const FLUSH_DROPS_FROM = 2 ** 52;
const STEPS_A_BATCH = 256;

/** Whether a ray's plain bounces fit in doubles, given the bits of the layout plus those of its direction. */
export function canSprint(bits: number): boolean {
  return bits <= MOST_BITS;
}

/**
 * A ray that has just left a span, as integers held in doubles. Its offset is rounded to odd: corners have
 * even offsets, so it goes the same way as the true ray, and its unit drops out.
 */
interface Stride {
  dx: number;
  dy: number;
  offset: number;
  span: LatticeSpan;
  steps: number;
  drops: Int;
  /** The lines looked at. */
  looks: number;
}

/** The stepper's plain bounces, where they fit in doubles. It stops short of anything else, and so has no rules. */
export class Sprint implements Leap<LatticeFlight, LatticeSpan>, HitCounter<LatticeFlight, LatticeSpan> {
  readonly start: LatticeFlight;
  readonly end: LatticeFlight;
  readonly isCycle: boolean;
  readonly isRounded = false;
  readonly counter: HitCounter<LatticeFlight, LatticeSpan> = this;
  private readonly families: readonly Family[];
  /** The stride at the start of each batch. */
  private readonly batches: Stride[] = [];
  /** How far the true offset lies from the rounded one, times the unit. Each bounce negates it. */
  private readonly residue: Int;

  /** It makes up to `most` steps. `goOn` hears the steps and looks of each batch, and says whether to make another. */
  constructor(
    families: readonly Family[],
    start: LatticeFlight,
    span: LatticeSpan,
    most: number,
    goOn: (steps: number, looks: number) => boolean,
  ) {
    const offset = roundToOdd(start.offset, start.unit) as number;
    this.families = families;
    this.start = start;
    this.residue = combine(1, start.offset, -offset, start.unit);
    const stride = {
      dx: start.dx as number,
      dy: start.dy as number,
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
    const home = this.batches[0];
    let drops = 0;
    let isHome = false;
    for (let left = most; left > 0 && !isHome; left--) {
      const span = mirrorAhead(this.families, stride);
      if (!span) break;
      const { dx, dy } = stride;
      const { mirroredX, mirroredY, shift, drop } = span.axis;
      const level = span.level as number;
      stride.dx = mirroredX[0] * dx + mirroredX[1] * dy;
      stride.dy = mirroredY[0] * dx + mirroredY[1] * dy;
      stride.offset = (shift[0] * dx + shift[1] * dy) * level - stride.offset;
      stride.span = span;
      stride.steps++;
      drops += (drop[0] * dx + drop[1] * dy) * level;
      if (Math.abs(drops) >= FLUSH_DROPS_FROM) [stride.drops, drops] = [add(stride.drops, drops), 0];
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

function copyOf({ dx, dy, offset, span, steps, drops, looks }: Stride): Stride {
  return { dx, dy, offset, span, steps, drops, looks };
}

/**
 * The span that the ray meets next, if that is a plain bounce. It searches as `Caster` does, but each level or
 * coordinate is one division of safe integers, which compares with any integer just as the true quotient does.
 */
function mirrorAhead(families: readonly Family[], stride: Stride): LatticeSpan | undefined {
  const { dx, dy, offset, span: source } = stride;
  // The ray is at (x / w, y / w), and the nearest hit so far at (hitX / hitW, hitY / hitW).
  const x = (source.level as number) * dx - offset * source.axis.x;
  const y = (source.level as number) * dy - offset * source.axis.y;
  const w = source.axis.x * dy - source.axis.y * dx;
  let hitX = 0;
  let hitY = 0;
  let hitW = 0;
  let mirror: LatticeSpan | undefined;
  for (let f = 0; f < families.length; f++) {
    const family = families[f];
    const { axis, outline } = family;
    const count = family.levels.length;
    const rate = axis.x * dy - axis.y * dx;
    const here = (axis.x * y - axis.y * x) / w;
    let line = 0;
    for (let end = count; line < end; ) {
      const middle = (line + end) >>> 1;
      if (outline[3 * middle] <= here) line = middle + 1;
      else end = middle;
    }
    const isOnLine = line > 0 && outline[3 * line - 3] === here;
    if (rate === 0) {
      if (isOnLine) return undefined;
      continue;
    }
    const step = rate > 0 ? 1 : -1;
    if (rate < 0) line -= isOnLine ? 2 : 1;
    const bound = hitW === 0 ? rate * Number.POSITIVE_INFINITY : (axis.x * hitY - axis.y * hitX) / hitW;
    const slope = axis.y === 0 ? dx : dy;
    const intercept = offset * (axis.y === 0 ? axis.x : axis.y);
    const first = line;
    for (; line >= 0 && line < count && (outline[3 * line] - bound) * step <= 0; line += step) {
      const level = outline[3 * line];
      const along = (level * slope - intercept) / rate;
      if (along < outline[3 * line + 1] || along > outline[3 * line + 2]) continue;
      const span = family.spans[firstReaching(family, line, along)];
      if (span.start > along) continue;
      const isPlain = span.start < along && along < span.end && level !== bound;
      mirror = isPlain && (rate < 0 ? span.mirrorLeft : span.mirrorRight) ? span : undefined;
      hitX = level * dx - offset * axis.x;
      hitY = level * dy - offset * axis.y;
      hitW = rate;
      break;
    }
    stride.looks += (line - first) * step;
  }
  return mirror;
}
