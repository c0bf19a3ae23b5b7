import type { WorkCounter } from "../work-counter.js";
import { type Register, Registers } from "./registers.js";
import { type Arm, type Curb, EMPTY_ARM, edgeArm } from "./street.js";

/**
 * One step of the tracing: a guest street grew through a host street, and took over the lanes along one
 * of the host's sides. The guest's new arm is `before`, then the whole host, once or in a spiral.
 */
export interface Extension {
  /** The end that grew, on the side that lies along the host's side. */
  readonly guest: Curb;
  /** The end it entered by, on the side that lost the lanes. */
  readonly host: Curb;
  /** The two streets' bounds on those sides, before the step. */
  readonly guestBound: Register;
  readonly hostBound: Register;
  readonly before: Arm;
  /** The host's arms at the end entered and the end left. */
  readonly near: Arm;
  readonly far: Arm;
  readonly spiral: Spiral | undefined;
}

/** Several passes through one host. Each takes `width` lanes, which is the guest's width. */
export interface Spiral {
  readonly turns: bigint;
  readonly width: bigint;
}

const FIELDS = 8;
/** Rows are kept in pages of 2^this, so that a long history grows without being copied. */
const PAGE_BITS = 14;
const ROW_IN_PAGE = 2 ** PAGE_BITS - 1;

/**
 * Every extension so far: a straight-line program for the edges that each street crosses. They are stored
 * as rows of integers. The objects that go in and out are short-lived, and the compiler does away with them.
 */
export class History {
  /** The number of extensions. */
  length = 0;
  /** The arm that extension 0 makes. The later ones follow it. */
  readonly firstArm: Arm;
  readonly #pages = [new Int32Array(FIELDS)];
  readonly #spirals: (Spiral | undefined)[] = [undefined];

  constructor(edgeCount: number) {
    this.firstArm = edgeArm(edgeCount);
  }

  /** Records an extension, and gives the arm that it makes. */
  push({ guest, host, guestBound, hostBound, before, near, far, spiral }: Extension): Arm {
    const at = (this.length & ROW_IN_PAGE) * FIELDS;
    const page = this.#pageWithRoom(this.length >> PAGE_BITS, at);
    page[at] = guest;
    page[at + 1] = host;
    page[at + 2] = guestBound;
    page[at + 3] = hostBound;
    page[at + 4] = before;
    page[at + 5] = near;
    page[at + 6] = far;
    page[at + 7] = spiral ? this.#spirals.push(spiral) - 1 : 0;
    return this.firstArm + this.length++;
  }

  at(step: number): Extension {
    const page = this.#pages[step >> PAGE_BITS];
    const at = (step & ROW_IN_PAGE) * FIELDS;
    return {
      guest: page[at],
      host: page[at + 1],
      guestBound: page[at + 2],
      hostBound: page[at + 3],
      before: page[at + 4],
      near: page[at + 5],
      far: page[at + 6],
      spiral: this.#spirals[page[at + 7]],
    };
  }

  /** Sums a value on each edge over every arm, in one pass. An arm's number is its register. */
  sums(valueOn: (edge: number) => bigint, work: WorkCounter): Registers {
    const sums = new Registers(this.firstArm + this.length);
    for (let edge = 0; edgeArm(edge) < this.firstArm; edge++) sums.set(edgeArm(edge), valueOn(edge));
    for (let step = 0; step < this.length; step++) {
      const { before, near, far, spiral } = this.at(step);
      const arm = this.firstArm + step;
      sums.add(arm, near, far);
      if (spiral) sums.set(arm, sums.get(arm) * spiral.turns);
      if (before !== EMPTY_ARM) sums.add(arm, arm, before);
      work.tick();
    }
    work.flush();
    return sums;
  }

  /** The first page starts small, for the sake of small curves. */
  #pageWithRoom(index: number, at: number): Int32Array {
    if (index === this.#pages.length) this.#pages.push(new Int32Array(FIELDS << PAGE_BITS));
    else if (at === this.#pages[index].length) {
      const page = new Int32Array(2 * at);
      page.set(this.#pages[index]);
      this.#pages[index] = page;
    }
    return this.#pages[index];
  }
}
