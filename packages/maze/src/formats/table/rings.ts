import type { Limits } from "../../errors/limits.js";
import type { Exact } from "../../numbers/exact.js";
import { cross, minus, type Point, samePoint } from "../../numbers/vector.js";
import { Allowance } from "../allowance.js";

type Group = readonly Point<Exact>[];

/** What groups of points are: surely separate polygons, perhaps so, or stretches of one polygon. */
export type Grouping = "rings" | "doubtful" | "one-polygon";

/** Groups are rings if each is closed, or if one lies inside another. Blank lines also part the stretches of one outline. */
export function groupingOf(groups: readonly Group[], limits: Limits): Grouping {
  if (groups.length < 2) return "one-polygon";
  const polygons = groups.filter((group) => group.length - Number(isClosed(group)) >= 3);
  if (polygons.length === groups.length)
    return groups.every(isClosed) || hasNestedPair(polygons, limits) ? "rings" : "doubtful";
  // Plotting programs list separate segments as pairs.
  const arePairs = groups.length > 2 && groups.every((group) => group.length === 2);
  if (arePairs || polygons.some(isClosed) || hasNestedPair(polygons, limits)) return "doubtful";
  // A stray blank line may have split the outline, or a hole.
  const isRing = (ring: Group): boolean =>
    hasNestedPair([ring, groups.filter((group) => group !== ring).flat()], limits);
  return [...polygons.slice(0, 1), ...polygons.slice(1).slice(-1)].some(isRing) ? "doubtful" : "one-polygon";
}

function isClosed(group: Group): boolean {
  return group.length > 1 && samePoint(group[0], group[group.length - 1]);
}

/** False also if the search is given up, as it is among very many groups. The caller then warns. */
function hasNestedPair(groups: readonly Group[], limits: Limits): boolean {
  const allowance = new Allowance(limits);
  // An outline most often has more points than its holes, and a small hole is the quickest to test.
  const bySize = groups.toSorted((a, b) => a.length - b.length);
  for (const outer of new Set([groups[0], ...bySize.toReversed()])) {
    for (const inner of bySize) {
      if (inner === outer) continue;
      let isAnyInside = false;
      const isNoneOutside = inner.every((point) => {
        if (!allowance.covers(outer.length)) return false;
        const side = locate(point, outer);
        isAnyInside ||= side === "inside";
        return side !== "outside";
      });
      if (isNoneOutside && isAnyInside) return true;
      if (!allowance.covers(0)) return false;
    }
  }
  return false;
}

/** By the parity of the edges that cross the half-line from the point towards greater x. */
function locate(point: Point<Exact>, polygon: Group): "inside" | "outside" | "boundary" {
  let isInside = false;
  for (let i = 0, from = polygon[polygon.length - 1]; i < polygon.length; from = polygon[i++]) {
    const to = polygon[i];
    const [fromAbove, toAbove] = [from[1].compare(point[1]), to[1].compare(point[1])];
    if (fromAbove * toAbove > 0) continue;
    const turn = cross(minus(to, from), minus(point, from)).sign();
    if (turn === 0 && from[0].compare(point[0]) * to[0].compare(point[0]) <= 0) return "boundary";
    if (fromAbove > 0 !== toAbove > 0 && turn > 0 === toAbove > 0) isInside = !isInside;
  }
  return isInside ? "inside" : "outside";
}
