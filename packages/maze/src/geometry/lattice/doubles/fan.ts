import { passageOf } from "../glue.js";
import type { LatticeMotion, LatticeSpan } from "../lines.js";
import type { Sector } from "../sector.js";

/** All the rays that leave one span in one sector. */
export interface Fan {
  readonly span: LatticeSpan;
  readonly sector: Sector;
  /** The bounce into this fan multiplies a ray's offset by this: -1 at a mirror, and 1 through glue. */
  readonly sign: number;
  /** For each of a ray's two weights: what that bounce then adds to its offset, and to its drops. */
  readonly shiftA: number;
  readonly shiftB: number;
  readonly dropA: number;
  readonly dropB: number;
  /** What is known of where these rays go. */
  readonly root: Decision;
}

/** A point as a sector sees it: it lies to the left of a ray if a p + b q is more than the ray's offset. */
export interface Separator {
  p: number;
  q: number;
}

/**
 * A node of a fan's decision tree, which stands for some of its rays. Either a separator divides them, by the hand on which they pass it; or all bounce plainly
 * into one next fan; or nothing is known of them yet.
 */
export interface Decision extends Separator {
  left: Decision | undefined;
  right: Decision | undefined;
  next: Fan | undefined;
}

export function openDecision(): Decision {
  return { p: 0, q: 0, left: undefined, right: undefined, next: undefined };
}

export function fanOf(span: LatticeSpan, sector: Sector, root: Decision): Fan {
  if (span.motion) return gluedFanOf(span, span.motion, sector, root);
  const { shift, drop } = span.axis;
  const { ax, ay, bx, by } = sector;
  const level = span.level as number;
  // The sector is that after the bounce. A reflection keeps the shift and negates the drop. Adding 0 avoids -0.
  return {
    span,
    sector,
    sign: -1,
    shiftA: (shift[0] * ax + shift[1] * ay) * level + 0,
    shiftB: (shift[0] * bx + shift[1] * by) * level + 0,
    dropA: 0 - (drop[0] * ax + drop[1] * ay) * level,
    dropB: 0 - (drop[0] * bx + drop[1] * by) * level,
    root,
  };
}

/** The span's own motion undoes the passage that led onto it. */
function gluedFanOf(span: LatticeSpan, motion: LatticeMotion, sector: Sector, root: Decision): Fan {
  const [a, b] = [passageOf(motion, sector.ax, sector.ay), passageOf(motion, sector.bx, sector.by)];
  const [shiftA, shiftB, dropA, dropB] = [a.shift, b.shift, a.drop, b.drop].map(
    (back) => 0 - (back as number),
  );
  return { span, sector, sign: 1, shiftA, shiftB, dropA, dropB, root };
}
