import type { Int } from "@mirror-maze/integers";
import type { Axis } from "./lattice.js";
import type { LatticeSpan } from "./lines.js";

/**
 * With coordinates under X and a first direction under D, no direction reaches 2 D and no level 3 X, so
 * every number in a bounce is under 64 D X. This keeps that under 2^52, with room for a sum of two.
 */
const MOST_BITS = 46;

/** Whether a ray's plain bounces fit in doubles, given the bits of the layout plus those of its direction. */
export function canSprint(bits: number): boolean {
  return bits <= MOST_BITS;
}

/**
 * A ray that has just left a span, as integers held in doubles. Its offset is rounded to odd: corners have
 * even offsets, so it goes the same way as the true ray, and its unit drops out.
 */
export interface Stride {
  dx: number;
  dy: number;
  /** The direction lies between the lattice's directions `sector` and `sector + 1`, or on one of them. */
  sector: number;
  offset: number;
  span: LatticeSpan;
  steps: number;
  drops: Int;
  /** The lines or spans looked at. */
  looks: number;
}

/** Finds a sprint's next mirror. */
export interface Lookout {
  readonly axes: readonly Axis[];
  /**
   * The span that the ray meets next, if that is a plain bounce. It is never in doubt: a sprint that stopped
   * short would not see its period.
   */
  mirrorAhead(stride: Stride): LatticeSpan | undefined;
}

export function copyOf({ dx, dy, sector, offset, span, steps, drops, looks }: Stride): Stride {
  return { dx, dy, sector, offset, span, steps, drops, looks };
}

/** The lattice's directions are its axes in order, and then their opposites. */
export function sectorOf(axes: readonly Axis[], dx: number, dy: number): number {
  const way = dy > 0 || (dy === 0 && dx > 0) ? 1 : -1;
  let sector = 0;
  while (sector + 1 < axes.length && way * (axes[sector + 1].x * dy - axes[sector + 1].y * dx) > 0) sector++;
  return way > 0 ? sector : sector + axes.length;
}
