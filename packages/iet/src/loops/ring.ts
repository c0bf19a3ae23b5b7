/*
 * The order of an exchange's intervals, as a circular doubly linked list.
 *
 * Each label has two intervals of equal length, numbered 2 label and 2 label + 1, so the partner of an interval is
 * `interval ^ 1`. In an interval exchange one lies in the top row and the other in the bottom row. In a linear
 * involution both may lie in one row. The ring runs along the top row from left to right, through a sentinel, and
 * back along the bottom row:
 *
 *   top      a > b > c > d \
 *                        sentinel, numbered 2 labels
 *   bottom   b < d < c < a /
 *
 * links[2 interval + side] is an interval's neighbour on one side. The sides are named after the rows, because the
 * sentinel's neighbour on the side of a row is that row's last interval. So `Row.Top` is the side of the previous
 * interval, and `Row.Bottom` that of the next.
 */
export enum Row {
  Top = 0,
  Bottom = 1,
  /** Stands for the winner's row in a tie. */
  Neither = 2,
}

/** The rightmost interval of a row, or the sentinel if the ring is empty. */
export function lastOf(links: Int32Array, labels: number, row: Row): number {
  return links[4 * labels + row];
}

/** Makes an interval the neighbour of another on one side. */
export function join(links: Int32Array, side: Row, interval: number, neighbour: number): void {
  links[2 * interval + side] = neighbour;
  links[2 * neighbour + 1 - side] = interval;
}

export function unlink(links: Int32Array, interval: number): void {
  join(links, Row.Top, links[2 * interval + Row.Bottom], links[2 * interval + Row.Top]);
}

/** Puts an interval that is not in the ring on one side of another. */
export function insert(links: Int32Array, side: Row, interval: number, beside: number): void {
  join(links, side, interval, links[2 * beside + side]);
  join(links, side, beside, interval);
}

/**
 * What a Rauzy step does to the order: the loser moves next to the winner's partner. Which side that is depends only
 * on the winner's row, so exchanges and linear involutions need no cases of their own.
 */
export function moveLoser(links: Int32Array, winnersRow: Row, winner: number, loser: number): void {
  unlink(links, loser);
  insert(links, winnersRow, loser, winner ^ 1);
}
