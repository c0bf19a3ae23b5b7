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
  const rightInBottom = new Map(bottom.map((piece, rank) => [piece, bottom[rank + 1]]));
  const uncut = new Set(pieces.filter(({ length }) => length > 2n * slack));
  for (let below of uncut) {
    for (let cut = slack; cut >= 0n && cut <= 2n * slack && uncut.delete(below); ) {
      below.length -= cut;
      const piece = rightInBottom.get(below);
      const above = piece && leftInTop.get(piece);
      if (!above) break;
      cut = piece.target - below.target - below.length - (piece.start - above.start - above.length);
      below = above;
    }
  }
}
