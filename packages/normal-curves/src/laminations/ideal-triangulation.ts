import type { Triangle } from "../types.js";

/** An edge with a direction: 2e for edge e, and 2e + 1 for its reverse. Its triangle is the one on its left. */
export type Side = number;

/** The side that a label, `e` or `~e`, names. */
export const sideOf = (label: number): Side => (label < 0 ? 2 * ~label + 1 : 2 * label);
/** The edge that a side runs along. */
export const edgeAlong = (side: Side): number => side >> 1;
/** The same edge, run the other way. */
export const reverse = (side: Side): Side => side ^ 1;

/** A corner of a triangle, as three edges: the one that faces it, and the two that meet at it. */
export type Corner = readonly [opposite: number, first: number, second: number];

/**
 * The triangles of an oriented surface without boundary, in a form that a flip changes in constant time.
 * Mutable, and never checked: it starts as a copy of a `Triangulation`.
 */
export class IdealTriangulation {
  readonly #next: Int32Array;

  private constructor(next: Int32Array) {
    this.#next = next;
  }

  /** From triangles that are all anticlockwise, so that each side is listed once. */
  static fromTriangles(triangles: readonly Triangle[]): IdealTriangulation {
    const next = new Int32Array(3 * triangles.length);
    for (const labels of triangles) {
      for (let slot = 0; slot < 3; slot++) next[sideOf(labels[slot])] = sideOf(labels[(slot + 1) % 3]);
    }
    return new IdealTriangulation(next);
  }

  get sideCount(): number {
    return this.#next.length;
  }

  copy(): IdealTriangulation {
    return new IdealTriangulation(this.#next.slice());
  }

  equals(other: IdealTriangulation): boolean {
    return this.sideCount === other.sideCount && this.#next.every((next, side) => next === other.next(side));
  }

  /** The side that follows, anticlockwise round the triangle. */
  next(side: Side): Side {
    return this.#next[side];
  }

  previous(side: Side): Side {
    return this.#next[this.#next[side]];
  }

  /** The corner of a side's triangle at the side's tail. */
  cornerAt(side: Side): Corner {
    return [edgeAlong(this.next(side)), edgeAlong(side), edgeAlong(this.previous(side))];
  }

  /**
   * The sides that leave the tail of `first`, anticlockwise from `first` itself and up to but without `end`.
   * If `end` is not among them, they go once round the puncture.
   */
  fan(first: Side, end: Side = first): Side[] {
    const sides: Side[] = [];
    let side = first;
    do {
      sides.push(side);
      side = reverse(this.previous(side));
    } while (side !== end && side !== first);
    return sides;
  }

  /** Makes `[e, a, b]` and `[~e, c, d]` into `[e, b, c]` and `[~e, d, a]`. They must be two triangles. */
  flip(e: Side): void {
    const a = this.next(e);
    const b = this.next(a);
    const c = this.next(reverse(e));
    const d = this.next(c);
    this.#join(e, b, c);
    this.#join(reverse(e), d, a);
  }

  #join(first: Side, second: Side, third: Side): void {
    this.#next[first] = second;
    this.#next[second] = third;
    this.#next[third] = first;
  }
}
