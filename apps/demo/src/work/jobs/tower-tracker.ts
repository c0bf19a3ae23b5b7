import type { RauzyInterval, RauzyStep } from "@mirror-maze/iet";

interface Tower {
  length: bigint;
  returnTime: bigint;
  /** Whether it is still in the top row, and in the bottom one. */
  readonly inRows: [boolean, boolean];
}

/** Where a value lies among the induction's towers. */
export interface TowerPlace {
  /** The tower's interval, that interval's length, and the steps that the tower stands for. */
  readonly label: number;
  readonly length: bigint;
  readonly returnTime: bigint;
  /** The value is reached from `offset` into the interval, by `height` steps of the original exchange. */
  readonly offset: bigint;
  readonly height: bigint;
  /** Set once the induction is done with the tower: it closes up, or it is a whole path from entry to exit. */
  readonly end?: "cycle" | "path";
}

/**
 * Follows one value of an exchange without flips through its Rauzy induction.
 *
 * The towers always hold each value once. A cut takes the right end off the winner's tower, and stacks it on
 * the losers' towers: above them if the top row won, and under them if the bottom row did.
 */
export class TowerTracker {
  private readonly towers: Tower[] = [];
  private label: number;
  private offset: bigint;
  private height = 0n;
  private end: TowerPlace["end"];

  /** @param rows the rows before the first cut. */
  constructor(rows: Record<"top" | "bottom", readonly RauzyInterval[]>, value: bigint) {
    for (const { label, length, returnTime, start, target } of [...rows.top, ...rows.bottom]) {
      this.towers[label] = { length, returnTime, inRows: [start !== undefined, target !== undefined] };
    }
    const { label, start = 0n } = rows.top.findLast(({ start = 0n }) => start <= value) as RauzyInterval;
    this.label = label;
    this.offset = value - start;
  }

  get place(): TowerPlace {
    const { label, offset, height, end } = this;
    const { length, returnTime } = this.towers[label];
    return { label, length, returnTime, offset, height, end };
  }

  follow(step: RauzyStep): void {
    if (this.end) return;
    const { kind, rounds, returnTime } = step;
    if (kind === "cycle") {
      if (step.winner === this.label) this.end = "cycle";
      return;
    }
    if (step.winner === this.label && this.offset >= step.length) this.moveToLoser(step);
    else if (kind === "bottom" && step.losers.includes(this.label)) this.height += rounds * returnTime;

    const [winner, row] = [this.towers[step.winner], kind === "bottom" ? 0 : 1];
    winner.length = step.length;
    for (const label of step.losers) {
      this.towers[label].returnTime += rounds * returnTime;
      this.towers[label].inRows[row] = winner.inRows[row];
    }
    if (!this.towers[this.label].inRows.includes(true)) this.end = "path";
  }

  /** What is cut from the winner is one copy of all the losers, side by side, for each round. */
  private moveToLoser({ kind, losers, rounds, length, returnTime }: RauzyStep): void {
    const width = losers.reduce((sum, label) => sum + this.towers[label].length, 0n);
    const round = (this.offset - length) / width;
    this.offset = (this.offset - length) % width;
    for (this.label of losers) {
      if (this.offset < this.towers[this.label].length) break;
      this.offset -= this.towers[this.label].length;
    }
    this.height +=
      kind === "bottom"
        ? round * returnTime
        : this.towers[this.label].returnTime + (rounds - 1n - round) * returnTime;
  }
}
