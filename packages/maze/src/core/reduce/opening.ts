import { firstWhere } from "@mirror-maze/integers";
import type { Exact } from "../../numbers/exact.js";
import { type Point, samePoint } from "../../numbers/vector.js";
import type { Arrangement } from "../rules/arrangement.js";
import type { Sweep } from "./sweep.js";

/** The trapezoids in which a beam's rays start. Side by side, they are as wide as the opening. */
export interface FirstTrapezoids {
  /** Where each stands in the sweep. */
  readonly trapezoids: number[];
  /** The vertices at the opening's ends. */
  readonly right: number;
  readonly left: number;
}

/**
 * The first trapezoids among the trapezoids of the beam's own heading. Vertices cut the opening into stretches that cross
 * no edge, so a stretch crosses a trapezoid from side to side, or not at all.
 *
 *      o - - - - - o - - - - - +
 *      |            \          |
 *   behind        stretch    ahead       A ray that starts on an edge meets only what is strictly ahead.
 *      |              \        |
 *      + - - - - - - - o - - - o
 */
export function firstTrapezoidsOf(
  arrangement: Arrangement,
  { ranks, trapezoids }: Pick<Sweep<unknown>, "ranks" | "trapezoids">,
  opening: { readonly right: Point<Exact>; readonly left: Point<Exact> },
): FirstTrapezoids {
  const { ends, spans } = arrangement;
  // 1 is ahead of the opening's line.
  const sides = arrangement.sidesOf(opening.left, opening.right);
  const inLine = [...sides.keys()].filter((vertex) => sides[vertex] === 0);
  const [right, left] = [opening.right, opening.left].map(
    (end) => inLine.find((vertex) => samePoint(arrangement.pointOf(vertex), end)) as number,
  );
  // Vertices are numbered in order along any line.
  const stops = inLine.filter((vertex) => vertex >= Math.min(right, left) && vertex <= Math.max(right, left));
  if (left < right) stops.reverse();

  const isAhead = (edge: number, stretch: number): boolean => {
    const [from, to] = [ends[2 * edge], ends[2 * edge + 1]];
    if (sides[from] * sides[to] >= 0) return sides[from] + sides[to] > 0;
    const isOnLeft =
      arrangement.isLeftOf(stops[stretch], edge) || arrangement.isLeftOf(stops[stretch + 1], edge);
    // An edge that runs to the rays' left has all that is behind it on its own left.
    return isOnLeft === ranks[to] > ranks[from];
  };

  const found: number[] = [];
  for (let at = 0; at < trapezoids.length; at += 4) {
    const [behind, ahead] = [trapezoids[at], trapezoids[at + 1]];
    const [low, high] = [ranks[trapezoids[at + 2]], ranks[trapezoids[at + 3]]];
    const stretch = firstWhere(0, stops.length, (i) => ranks[stops[i]] > low) - 1;
    if (stretch < 0 || stops[stretch] === left || high > ranks[stops[stretch + 1]]) continue;
    if (behind < spans.length && isAhead(behind, stretch)) continue;
    if (ahead === spans.length || isAhead(ahead, stretch)) found.push(at);
  }
  return { trapezoids: found, right, left };
}
