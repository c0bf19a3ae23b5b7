import type { Side } from "../../model/maze.js";

/**
 * A stretch of one line that is the same all along. Overlapping segments are cut into spans that do not
 * overlap. Each runs one way, which tells its left from its right.
 */
export interface Span {
  /** The first subsegment that covers it; see `Subdivision`. */
  readonly owner: number;
  readonly left: Side;
  readonly right: Side;
  /** Set on a glued span, once all of a geometry's spans are made. It overrides both sides. */
  glue?: Glue<this>;
}

/** How a span is glued to another. */
export interface Glue<S> {
  readonly partner: S;
  /** Whether the span's first end lands on its partner's second. */
  readonly isReversed: boolean;
  /** Whether it is a side of the cell of a maze that repeats. */
  readonly isSeam: boolean;
  /** For each end, whether it is no corner of the maze, but only where a seam cut it. */
  readonly smoothEnds: readonly [boolean, boolean];
}

/**
 * What a span does to a ray that would cross it towards its left (a positive `towards`) or its right. A mirror
 * reflects the ray, a wall absorbs it, and a glued span hands it to its partner. Every method of following light
 * asks this one function.
 */
export function sideMet(span: Pick<Span, "left" | "right" | "glue">, towards: number): Side | "glued" {
  if (span.glue) return "glued";
  return towards < 0 ? span.left : span.right;
}

/** Whether a span absorbs every ray, so that its slope has no bearing on the directions that light can take. */
export function isOpaque(span: Span): boolean {
  return sideMet(span, 1) === "wall" && sideMet(span, -1) === "wall";
}
