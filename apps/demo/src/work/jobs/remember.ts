import type { MazeWithRay } from "../../editor/edits.js";

/** A maze with the horizon to solve it to, and a number that changes when either does. */
export interface Revision {
  readonly maze: MazeWithRay;
  readonly horizon?: bigint;
  readonly id: number;
}

/** Keeps what was computed for the last input's `id`. */
export function remember<Input extends { id: number }, T>(compute: (input: Input) => T): (input: Input) => T {
  let last: { id: number; value: T } | undefined;
  return (input) => {
    if (last?.id !== input.id) last = { id: input.id, value: compute(input) };
    return last.value;
  };
}
