import type { Span } from "./sides.js";

/** A span between two ends of the segments of a line. End 2i is the first of segment i, and 2i + 1 its second. */
export interface Cut extends Span {
  readonly from: number;
  readonly to: number;
}

/**
 * Cuts the segments of one line, which all run the same way, at each other's ends. A cut belongs to the first
 * segment that covers it, and each of its sides is a wall if any of those that cover it says so.
 *
 * `ranks` gives for each end how many distinct ends come before it. The cuts come in order along the line.
 */
export function cutOverlaps(drawn: readonly Span[], ranks: ArrayLike<number>): Cut[] {
  const endOfRank = new Int32Array(ranks.length);
  for (let end = 0; end < ranks.length; end++) endOfRank[ranks[end]] = end;
  const wallsLeft = coverCounts(drawn, ranks, (span) => span.left === "wall");
  const wallsRight = coverCounts(drawn, ranks, (span) => span.right === "wall");

  // A taken gap between two ends points onwards, with path halving, so that none is looked at many times.
  const onward = Int32Array.from(endOfRank.keys());
  const firstFree = (gap: number): number => {
    for (; onward[gap] !== gap; gap = onward[gap]) onward[gap] = onward[onward[gap]];
    return gap;
  };
  const cuts = new Array<Cut | undefined>(ranks.length);
  for (const i of [...drawn.keys()].sort((a, b) => drawn[a].owner - drawn[b].owner)) {
    for (let gap = firstFree(ranks[2 * i]); gap < ranks[2 * i + 1]; gap = firstFree(gap)) {
      cuts[gap] = {
        from: endOfRank[gap],
        to: endOfRank[gap + 1],
        owner: drawn[i].owner,
        left: wallsLeft[gap] > 0 ? "wall" : drawn[i].left,
        right: wallsRight[gap] > 0 ? "wall" : drawn[i].right,
      };
      onward[gap] = gap + 1;
    }
  }
  return cuts.filter((cut) => cut !== undefined);
}

/** For each gap between neighbouring ends, how many of the chosen segments cover it. */
function coverCounts(
  drawn: readonly Span[],
  ranks: ArrayLike<number>,
  isChosen: (span: Span) => boolean,
): Int32Array {
  const counts = new Int32Array(ranks.length);
  for (let i = 0; i < drawn.length; i++) {
    if (!isChosen(drawn[i])) continue;
    counts[ranks[2 * i]]++;
    counts[ranks[2 * i + 1]]--;
  }
  for (let gap = 1; gap < counts.length; gap++) counts[gap] += counts[gap - 1];
  return counts;
}
