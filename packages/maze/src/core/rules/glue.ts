import type { Subdivision } from "../../model/subdivision.js";
import type { Arrangement } from "./arrangement.js";
import type { Arm } from "./geometry.js";
import type { Span } from "./sides.js";

/**
 * Gives the spans of glued subsegments their `glue`. Nothing overlaps such a subsegment, so it is one span.
 * `runsAsDrawn` tells whether a span runs from its subsegment's `from` to its `to`.
 */
export function glueSpans<S extends Span>(
  spans: readonly S[],
  { cuts }: Subdivision,
  runsAsDrawn: (span: S) => boolean,
): void {
  if (!cuts) return;
  const byOwner = new Map(spans.map((span) => [span.owner, span]));
  for (const span of spans) {
    const { partner: owner, smoothEnds, segment } = cuts.subsegments[span.owner];
    if (owner === undefined || !smoothEnds) continue;
    const partner = byOwner.get(owner) as S;
    span.glue = {
      partner,
      isReversed: runsAsDrawn(span) === runsAsDrawn(partner),
      isSeam: segment === undefined,
      smoothEnds: runsAsDrawn(span) ? smoothEnds : [smoothEnds[1], smoothEnds[0]],
    };
  }
}

/** The span on which a ray that meets this one comes out. A mirror is glued to itself. */
export function partnerOf<S extends Span>(span: S): S {
  return span.glue?.partner ?? span;
}

/** The same for an edge. The spans of a pair are cut alike, since a target on one has an image on the other. */
export function partnerEdge(arrangement: Pick<Arrangement, "spans" | "edgesOf">, edge: number): number {
  const span = arrangement.spans[edge];
  if (!span.glue) return edge;
  const rank = edge - arrangement.edgesOf(span)[0];
  const [first, last] = arrangement.edgesOf(span.glue.partner);
  return span.glue.isReversed ? last - rank : first + rank;
}

/** Whether an arm leaves a point that is a vertex only because the maze was cut at a seam. */
export function isSmooth({ span, forwards }: Arm): boolean {
  return span.glue?.smoothEnds[forwards ? 0 : 1] === true;
}

/**
 * The most bounces with which a ray gets through a corner, given that bound for mirrors alone. Glue can close the
 * angles round a corner up to 360° / n, and on each of its n / 2 laps a ray passes each glued end at most once.
 */
export function mostBouncesWithGlue(amongMirrors: number, { cuts }: Subdivision): number {
  const glued = cuts?.subsegments.filter(({ partner }) => partner !== undefined).length ?? 0;
  return amongMirrors * (1 + 2 * glued);
}
