import type { Side } from "../../model/maze.js";

/**
 * A stretch of one line that is the same all along. Overlapping segments are cut into spans that do not
 * overlap. Each runs one way, which tells its left from its right.
 */
export interface Span {
  /** The first segment that covers it. */
  readonly owner: number;
  readonly left: Side;
  readonly right: Side;
}

/**
 * What a span does to a ray that would cross it towards its left (a positive `towards`) or its right. A mirror
 * reflects the ray, and a wall absorbs it. Every method of following light asks this one function.
 */
export function sideMet(span: Pick<Span, "left" | "right">, towards: number): Side {
  return towards < 0 ? span.left : span.right;
}

/** Whether a span absorbs every ray, so that its slope has no bearing on the directions that light can take. */
export function isOpaque(span: Span): boolean {
  return sideMet(span, 1) === "wall" && sideMet(span, -1) === "wall";
}
