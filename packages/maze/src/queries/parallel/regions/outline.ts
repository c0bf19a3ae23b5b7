import { Real } from "@mirror-maze/reals";
import type { OpenRange } from "../../../core/exchange/exchange.js";
import { exponentOf, powerOfTwo } from "../../../numbers/magnitude.js";
import { Rational } from "../../../numbers/rational.js";
import { cross, minus, type Point, plus, times } from "../../../numbers/vector.js";
import type { FlowMap, Transversal } from "../flow-map.js";

/** Corners are placed to within about 2^-this of a patch's width. */
const BITS = 48;

/** Bounds a picture. */
export interface PatchOptions {
  /** The most patches; 5,000 by default. */
  readonly most?: number;
}

/** The rays of a range of tracks, from one transversal to another, or as far as some vector takes them. */
export function outlineOf(
  tracks: OpenRange<Real>,
  near: Transversal,
  far: Transversal | Point<Real>,
): Point[] {
  const [a, b] = crossingsOf(tracks, near);
  const [d, c] = "from" in far ? crossingsOf(tracks, far) : [plus(a, far), plus(b, far)];
  const isOn = (point: Point<Real>, { from, to }: Transversal): boolean =>
    cross(minus(to, from), minus(point, from)).sign() === 0;
  // Where the transversals meet, a side is one point, however the other's crossing was rounded.
  const side = (start: Point<Real>, end: Point<Real>): Point<Real>[] =>
    isOn(end, near) ? [end] : "from" in far && isOn(start, far) ? [start] : [start, end];
  const [first, ...rest] = side(a, d);
  const corners = [first, ...side(b, c), ...rest];
  const bits = Math.max(BITS - exponentOf(minus(b, a)), 0);
  return corners.map(([x, y]) => [nearly(x, bits), nearly(y, bits)]);
}

/** Some tracks of a link's trapezoid, or all. */
export function linkOutline<V>(map: FlowMap<V>, link: number, tracks = map.tracksOfLink(link)): Point[] {
  const { graph } = map;
  const frame = graph.frameOf(graph.from[link]);
  const [near, far] = [
    graph.from[link] % graph.edgeCount,
    graph.partnerOf(graph.to[link] % graph.edgeCount),
  ].map((edge) => map.transversalOf(frame, edge));
  return outlineOf({ low: map.real(tracks.low), high: map.real(tracks.high) }, near, far);
}

/** It divides approximations, since an exact quotient of long numbers, or in a large field, is dear. */
function crossingsOf(
  { low, high }: OpenRange<Real>,
  { from, to, first, second }: Transversal,
): Point<Real>[] {
  const [width, whole] = [high.subtract(low), second.subtract(first)];
  const bits = BITS - exponentOf([width, width]);
  const shareBits = Math.max(bits + exponentOf([whole, whole]), 0);
  return [low, high].map((track) => {
    if (track.equals(first) || track.equals(second)) return track.equals(first) ? from : to;
    const share = (track.subtract(first).approximate(bits) << BigInt(shareBits)) / whole.approximate(bits);
    return plus(from, times(minus(to, from), Real.from(share).multiply(powerOfTwo(-shareBits))));
  });
}

function nearly(value: Real, bits: number): Rational {
  const denominator = 1n << BigInt(bits);
  const exact = value.toFraction();
  if (exact && exact.denominator <= denominator) return new Rational(exact.numerator, exact.denominator);
  return new Rational(value.approximate(bits), denominator);
}
