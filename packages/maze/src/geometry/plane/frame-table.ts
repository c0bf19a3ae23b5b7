import { Real } from "@mirror-maze/reals";
import { cross, dot, type Point, samePoint } from "../../numbers/vector.js";
import type { LinearPart, Motions } from "./motions.js";
import { imagesOfEnds } from "./span-motion.js";
import type { PlaneVertex } from "./unit-square.js";

/** A product of the spans' symmetries, known by what it makes of the vector (scale, 0). */
export interface PlaneFrame {
  readonly image: Point<Real>;
  /** -1 if it turns the plane over. */
  readonly parity: 1 | -1;
  readonly next: Map<LinearPart, PlaneFrame>;
  /** For each span, the bounces off it from this frame that the sums do not yet hold. */
  readonly counts: Map<number, number>;
}

/** A table is full at about this many bits. */
const MOST_FRAME_BITS = 2 ** 28;
const BITS_OF_EMPTY_FRAME = 2 ** 12;

/** The frames that an unfolding has met at one scale, and its bounces from each. */
export class FrameTable {
  private readonly motions: Motions;
  private readonly frames = new Map<bigint, PlaneFrame>();
  private counted: PlaneFrame[] = [];

  constructor(motions: Motions) {
    this.motions = motions;
  }

  isFull(coordinateBits: number): boolean {
    return this.frames.size * (BITS_OF_EMPTY_FRAME + 2 * coordinateBits) > MOST_FRAME_BITS;
  }

  /** If two frames share a key, the older is forgotten, which costs only time. */
  frameOf(image: Point<Real>, parity: 1 | -1): PlaneFrame {
    let key = BigInt(parity + 1);
    for (const value of image) {
      for (const numerator of this.motions.field.keyOf(value)) {
        key = BigInt.asUintN(64, key * 0x9e3779b1n + BigInt.asUintN(64, numerator));
      }
    }
    const known = this.frames.get(key);
    if (known?.parity === parity && samePoint(known.image, image)) return known;
    const frame = { image, parity, next: new Map(), counts: new Map() };
    this.frames.set(key, frame);
    return frame;
  }

  count(frame: PlaneFrame, span: number): void {
    if (frame.counts.size === 0) this.counted.push(frame);
    frame.counts.set(span, (frame.counts.get(span) ?? 0) + 1);
  }

  /**
   * What the bounces counted since the last call add to the two sums. It takes one product for each span met.
   */
  collect(): [moment: Real, phase: Real] {
    const { spans, skew } = this.motions;
    const terms = new Map<PlaneVertex, { frame: PlaneFrame; count: number }[]>();
    const add = (vertex: PlaneVertex, frame: PlaneFrame, count: number): void => {
      if (!terms.get(vertex)?.push({ frame, count })) terms.set(vertex, [{ frame, count }]);
    };
    for (const frame of this.counted) {
      for (const [span, count] of frame.counts) {
        add(spans[span].low, frame, -count);
        add(imagesOfEnds(spans[span])[0], frame.next.get(this.motions.linearPart(span)) as PlaneFrame, count);
      }
      frame.counts.clear();
    }
    this.counted = [];
    let [moment, phase] = [Real.from(0), Real.from(0)];
    for (const [{ local }, list] of terms) {
      // Each total is made at once, since a sum of cosines gains terms with every frame.
      const [xs, ys] = [0, 1].map((axis) => list.map(({ frame }) => frame.image[axis]));
      const total = (counts: number[]): Point<Real> => [Real.dot(counts, xs), Real.dot(counts, ys)];
      const sum = total(list.map(({ frame, count }) => frame.parity * count));
      const change = total(list.map(({ count }) => count));
      moment = moment.add(cross(sum, local));
      phase = phase.add(dot(change, local, skew));
    }
    return [moment, phase];
  }
}
