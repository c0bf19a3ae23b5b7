import type { Subsegment } from "../../model/subdivision.js";
import type { Exact } from "../../numbers/exact.js";
import { minus, type Point } from "../../numbers/vector.js";

export function inDoubles([x, y]: Point<Exact>): Point<number> {
  return [x.toNumber(), y.toNumber()];
}

/** The way through each glued subsegment, in doubles. Each is made at its first use. */
export class Passages {
  private readonly subsegments: readonly Subsegment[];
  private readonly made: (Passage | undefined)[];

  constructor(subsegments: readonly Subsegment[]) {
    this.subsegments = subsegments;
    this.made = new Array(subsegments.length).fill(undefined);
  }

  /** Undefined for one that is not glued. */
  of(subsegment: number): Passage | undefined {
    const entry = this.subsegments[subsegment];
    if (entry.partner === undefined) return undefined;
    this.made[subsegment] ??= new Passage(entry, this.subsegments[entry.partner]);
    return this.made[subsegment];
  }
}

class Passage {
  /** What it adds to the vector from the cell to the ray's true place. */
  readonly jump: Point<number>;
  /** The end that the ray may go in at, less the jump, and the end that it would come out at; and the vectors along both. */
  private readonly entry: Point<number>;
  private readonly exit: Point<number>;
  private readonly alongEntry: Point<number>;
  private readonly alongExit: Point<number>;

  constructor(entry: Subsegment, exit: Subsegment) {
    const jump = minus(entry.offset, exit.offset);
    this.jump = inDoubles(jump);
    this.entry = inDoubles(minus(entry.from, jump));
    this.exit = inDoubles(exit.to);
    this.alongEntry = inDoubles(minus(entry.to, entry.from));
    this.alongExit = inDoubles(minus(exit.from, exit.to));
  }

  /** Where a ray that comes out at a point went in, as seen from the cell that it comes out in. */
  entryFor(x: number, y: number): [x: number, y: number] {
    const { entry, exit, alongEntry, alongExit } = this;
    const axis = Math.abs(alongExit[0]) > Math.abs(alongExit[1]) ? 0 : 1;
    const share = alongExit[axis] === 0 ? 0 : ((axis === 0 ? x : y) - exit[axis]) / alongExit[axis];
    return [entry[0] + share * alongEntry[0], entry[1] + share * alongEntry[1]];
  }
}
