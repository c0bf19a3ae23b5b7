import type { Curb } from "./street.js";

/** Several passes through one host. Each takes `width` lanes, which is the guest's width. */
export interface StreetSpiral {
  readonly turns: bigint;
  readonly width: bigint;
}

/** Steps are kept in pages of 2^this, so that a long history grows without being copied. */
const PAGE_BITS = 13;
const IN_PAGE = 2 ** PAGE_BITS - 1;

/**
 * The steps of a tracing. In each, a guest street grows through a host street, once or in a spiral, and takes
 * over the lanes along one of the host's sides. So it is a straight-line program for the edges that each
 * street crosses. A step is held as just two curbs, since all its numbers can be worked out again.
 */
export class History {
  /** The number of steps. */
  length = 0;
  /** Each step's guest and host. The host of a spiral is stored complemented. */
  readonly #pages: Int32Array[] = [new Int32Array(16)];
  readonly #spirals = new Map<number, StreetSpiral>();

  push(guest: Curb, host: Curb, spiral?: StreetSpiral): void {
    const at = 2 * (this.length & IN_PAGE);
    const page = this.#pageWithRoom(this.length >> PAGE_BITS, at);
    page[at] = guest;
    page[at + 1] = spiral ? ~host : host;
    if (spiral) this.#spirals.set(this.length, spiral);
    this.length++;
  }

  /** The end that grew, on the side that lies along the host's side. */
  guest(step: number): Curb {
    return this.#pages[step >> PAGE_BITS][2 * (step & IN_PAGE)];
  }

  /** The end that the guest entered by, on the side that lost the lanes. */
  host(step: number): Curb {
    const stored = this.#storedHost(step);
    return stored < 0 ? ~stored : stored;
  }

  spiral(step: number): StreetSpiral | undefined {
    return this.#storedHost(step) < 0 ? this.#spirals.get(step) : undefined;
  }

  #storedHost(step: number): number {
    return this.#pages[step >> PAGE_BITS][2 * (step & IN_PAGE) + 1];
  }

  /** The first page starts small, for the sake of small curves. */
  #pageWithRoom(index: number, at: number): Int32Array {
    if (index === this.#pages.length) this.#pages.push(new Int32Array(2 << PAGE_BITS));
    else if (at === this.#pages[index].length) {
      const page = new Int32Array(2 * at);
      page.set(this.#pages[index]);
      this.#pages[index] = page;
    }
    return this.#pages[index];
  }
}
