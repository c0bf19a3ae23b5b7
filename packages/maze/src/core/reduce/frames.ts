import { type Flow, type Handedness, OUTSIDE } from "./flow.js";
import { Groups } from "./groups.js";
import { type Sweep, sweep } from "./sweep.js";

/** A heading and a handedness, which each reflection flips: one symmetry of the mirrors' group. */
export interface Frame<V> {
  readonly index: number;
  readonly heading: number;
  readonly handedness: Handedness;
  /** For each symmetry, the index of the frame after a bounce, or `OUTSIDE`. */
  readonly images: readonly number[];
  readonly sweep: Sweep<V>;
  /** Whether the sweep was made for the opposite heading. */
  readonly reversed: boolean;
  /** Whether tracks rise with the sweep's offsets, or are their negatives. */
  readonly rising: boolean;
}

/** The frames of a flow, beginning with its first heading. `onSweep` is called after each sweep. */
export function framesOf<V>(flow: Flow<V>, onSweep: () => void): Frame<V>[] {
  const arrangement = flow.arrangement();
  const endsAt = new Groups(arrangement.vertexCount, arrangement.ends);
  const sweeps = new Array<Sweep<V> | undefined>(flow.images.length);
  const sweepOf = (heading: number): Sweep<V> => {
    const made = sweep(arrangement, endsAt, heading, flow.offsets(heading));
    sweeps[heading] = made;
    sweeps[flow.oppositeOf(heading) ?? heading] = made;
    onSweep();
    return made;
  };

  // A frame's code is twice its heading, plus 1 if its handedness is negative.
  const codes: number[] = [];
  const indexOfCode = new Map<number, number>();
  const indexOf = (code: number): number => {
    if (!indexOfCode.has(code)) indexOfCode.set(code, codes.push(code) - 1);
    return indexOfCode.get(code) as number;
  };
  const frames: Frame<V>[] = [];
  // Bounces lead from the first heading to all the others, except in a flow that has only some.
  for (let unreached = 0; unreached < flow.images.length; unreached++) {
    if (!indexOfCode.has(2 * unreached + 1)) indexOf(2 * unreached);
    while (frames.length < codes.length) {
      const code = codes[frames.length];
      const heading = code >> 1;
      const handedness = code & 1 ? -1 : 1;
      const images = flow.images[heading].map((image, symmetry) =>
        image === OUTSIDE ? OUTSIDE : indexOf(2 * image + ((code & 1) ^ Number(flow.reflects(symmetry)))),
      );
      const shared = sweeps[heading] ?? sweepOf(heading);
      const reversed = shared.heading !== heading;
      const rising = handedness > 0 !== reversed;
      frames.push({ index: frames.length, heading, handedness, images, sweep: shared, reversed, rising });
    }
  }
  return frames;
}
