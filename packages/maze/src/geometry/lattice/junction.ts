import type { Arm } from "../../core/rules/geometry.js";
import type { Layout } from "./layout.js";
import { firstReaching, type LatticeSpan, lineAt } from "./lines.js";
import { type LatticePoint, roundedAlong, roundedLevel } from "./point.js";

/** The spans that leave a point, anticlockwise: along the axes in order, then along their opposites. */
export function armsAt({ families }: Layout, point: LatticePoint): Arm<LatticeSpan>[] {
  const arms: Arm<LatticeSpan>[] = [];
  const opposites: Arm<LatticeSpan>[] = [];
  for (let f = 0; f < families.length; f++) {
    const family = families[f];
    const line = lineAt(family, roundedLevel(family.axis, point));
    if (line === undefined) continue;
    const along = roundedAlong(family.axis, point);
    for (let i = firstReaching(family, line, along); i < family.firsts[line + 1]; i++) {
      const span = family.spans[i];
      if (span.start > along) break;
      if (along < span.end) arms.push({ span, forwards: true });
      if (span.start < along) opposites.push({ span, forwards: false });
    }
  }
  for (const arm of opposites) arms.push(arm);
  return arms;
}

/** The span whose two halves are all the arms, if the point is on a span but is no corner. */
export function soleSpan(arms: readonly Arm<LatticeSpan>[]): LatticeSpan | undefined {
  return arms.length === 2 && arms[0].span === arms[1].span ? arms[0].span : undefined;
}

export function targetAt({ targets }: Layout, point: LatticePoint): number | undefined {
  if (targets.spans.length === 0) return undefined;
  const line = lineAt(targets, roundedLevel(targets.axis, point));
  if (line === undefined) return undefined;
  const along = roundedAlong(targets.axis, point);
  const index = firstReaching(targets, line, along);
  const isThere = index < targets.firsts[line + 1] && targets.spans[index].start === along;
  return isThere ? targets.spans[index].owner : undefined;
}

/** The segments that a point lies on, in rising order. */
export function segmentsAt({ families }: Layout, point: LatticePoint): number[] {
  const segments: number[] = [];
  for (let f = 0; f < families.length; f++) {
    const family = families[f];
    const line = lineAt(family, roundedLevel(family.axis, point));
    if (line === undefined) continue;
    const along = roundedAlong(family.axis, point);
    const drawn = family.overlapping.size > 0 ? family.overlapping.get(line) : undefined;
    if (drawn) {
      for (const { start, end, owner } of drawn) if (start <= along && along <= end) segments.push(owner);
      continue;
    }
    const { spans, firsts } = family;
    for (let i = firstReaching(family, line, along); i < firsts[line + 1] && spans[i].start <= along; i++) {
      segments.push(spans[i].owner);
    }
  }
  // The engine's sort takes longer to start than a short ray takes to trace.
  if (segments.length > 2) return segments.sort((a, b) => a - b);
  return segments.length === 2 && segments[0] > segments[1] ? [segments[1], segments[0]] : segments;
}
