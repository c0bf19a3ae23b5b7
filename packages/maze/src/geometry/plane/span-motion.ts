import type { Real } from "@mirror-maze/reals";

import {
  apply,
  type LinearMap,
  minus,
  type Point,
  plus,
  reflectionAlong,
  rotationOnto,
} from "../../numbers/vector.js";
import type { PlaneSpan } from "./span.js";
import type { PlaneVertex } from "./unit-square.js";

// A span's motion is the isometry that it applies to a ray: its own reflection, or what lays it on its partner.

/** Where a span's motion takes its low end, and its high end. */
export function imagesOfEnds(span: PlaneSpan): [low: PlaneVertex, high: PlaneVertex] {
  const { partner, isReversed } = span.glue ?? { partner: span, isReversed: false };
  return isReversed ? [partner.high, partner.low] : [partner.low, partner.high];
}

/** The vector along a glued span, and what its motion makes of that. */
export function turnOf(span: PlaneSpan): [before: Point<Real>, after: Point<Real>] {
  const [low, high] = imagesOfEnds(span);
  return [minus(span.to, span.from), minus(high.point, low.point)];
}

/** What a span's motion does to directions. */
export function linearPartOf(span: PlaneSpan, skew: Real): LinearMap<Real> {
  return span.glue ? rotationOnto(...turnOf(span), skew) : reflectionAlong(span.tangent, skew);
}

/** Where a glued span's motion takes a point. */
export function carried(span: PlaneSpan, point: Point<Real>, skew: Real): Point<Real> {
  return plus(imagesOfEnds(span)[0].point, apply(linearPartOf(span, skew), minus(point, span.from)));
}
