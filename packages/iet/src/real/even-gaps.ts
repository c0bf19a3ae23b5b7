import { abs } from "@mirror-maze/integers";

/** A piece of a grid, whose right end may yet be drawn in. */
export interface GridPiece {
  readonly start: bigint;
  length: bigint;
  readonly target: bigint;
}

/**
 * Shortens pieces by at most twice `slack`, so that as many as can be have equal gaps to their left in both rows. Such
 * a pair of gaps costs the induction one label where unequal ones cost two.
 *
 *   top      [ above ]..[ piece ]        Where the true pieces touch, the two gaps differ only by rounding. So the
 *   bottom   [ below ]..[ piece ]        cut in `below` tells the cut in `above`, and that tells the next.
 */
export function evenOutGaps(pieces: readonly GridPiece[], slack: bigint): void {
  const [top, bottom] = (["start", "target"] as const).map((key) =>
    pieces.toSorted((a, b) => (a[key] < b[key] ? -1 : 1)),
  );
  const leftInTop = new Map(top.map((piece, rank) => [piece, top[rank - 1]]));
  // For each piece below, the one above, and how much more must be cut from that.
  const links = new Map<GridPiece, { readonly above: GridPiece; readonly more: bigint }>();
  for (let rank = 1; rank < bottom.length; rank++) {
    const [below, piece] = [bottom[rank - 1], bottom[rank]];
    const above = leftInTop.get(piece);
    if (!above) continue;
    const more = piece.target - below.target - below.length - (piece.start - above.start - above.length);
    if (abs(more) <= slack) links.set(below, { above, more });
  }
  // The links make paths and cycles. Each path is taken from its first piece.
  const linkedTo = new Set(Array.from(links.values(), ({ above }) => above));
  const uncut = new Set(pieces.filter(({ length }) => length > 2n * slack));
  for (let piece of [...pieces.filter((each) => !linkedTo.has(each)), ...linkedTo]) {
    for (let cut = slack; cut >= 0n && cut <= 2n * slack && uncut.delete(piece); ) {
      piece.length -= cut;
      const link = links.get(piece);
      if (!link) break;
      [piece, cut] = [link.above, cut + link.more];
    }
  }
}
