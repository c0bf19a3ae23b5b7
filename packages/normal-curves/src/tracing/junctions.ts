import type { Register } from "./registers.js";
import { type Curb, opposite } from "./street.js";

const LOOSE = -1;

/**
 * Three street ends meet at a junction, which is held as nothing more than the links between their six
 * curbs. Two linked curbs make a corner. No link needs an orientation, so twists need no special case.
 */
export class Junctions {
  /** For each curb, the one round the corner, and then the corner's register. */
  #links: Int32Array;

  constructor(streets: number) {
    this.#links = new Int32Array(8 * streets).fill(LOOSE);
  }

  /** Makes room for so many streets. New ends are loose. */
  reserve(streets: number): void {
    if (8 * streets <= this.#links.length) return;
    const links = new Int32Array(12 * streets).fill(LOOSE);
    links.set(this.#links);
    this.#links = links;
  }

  /** Whether the curb's end is at a junction. If not, it is loose or on the boundary. */
  has(curb: Curb): boolean {
    return this.#links[2 * curb] !== LOOSE;
  }

  /** The curb round the corner. */
  round(curb: Curb): Curb {
    return this.#links[2 * curb];
  }

  /** The register that counts the strands which turn the corner. */
  turning(curb: Curb): Register {
    return this.#links[2 * curb + 1];
  }

  /** Makes a corner of two curbs. */
  link(a: Curb, b: Curb, turning: Register): void {
    const links = this.#links;
    links[2 * a] = b;
    links[2 * a + 1] = turning;
    links[2 * b] = a;
    links[2 * b + 1] = turning;
  }

  /** A curb of the junction's next corner, on the end that this corner leads to. Three of these go round. */
  nextCorner(curb: Curb): Curb {
    return opposite(this.round(curb));
  }

  /** Removes the junction at a curb, and leaves its three ends loose. */
  unlink(curb: Curb): void {
    const second = this.nextCorner(curb);
    this.#loosen(this.nextCorner(second));
    this.#loosen(second);
    this.#loosen(curb);
  }

  /** Puts a loose end in the place of another end, which is at a junction or on the boundary. */
  replace(old: Curb, loose: Curb): void {
    if (!this.has(old)) return;
    this.link(loose, this.round(old), this.turning(old));
    this.link(opposite(loose), this.round(opposite(old)), this.turning(opposite(old)));
    this.#loosen(old);
  }

  #loosen(curb: Curb): void {
    this.#links[2 * curb] = LOOSE;
    this.#links[2 * opposite(curb)] = LOOSE;
  }
}
