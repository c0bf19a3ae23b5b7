import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Draft } from "../editor/edits.js";
import { restored } from "../keeping/storage.js";
import type { Revision } from "../work/jobs/remember.js";
import { history, maze } from "./document.js";

/** The bounces after which an unfinished ray is undecided; undefined leaves it to the library. */
export const horizon = signal(restored?.horizon);

/** Beyond this, redrawing thousands of shapes would make a drag stutter, so they wait for its end. */
const MOST_SEGMENTS_LIVE = 32;

let lastId = 0;

/** Numbers each maze that `read` gives, so that a worker knows it again. */
function revisionsOf(read: () => Draft): ReadonlySignal<Revision> {
  const maze = computed(read);
  return computed(() => ({ maze: maze.value, horizon: horizon.value, id: ++lastId }));
}

/** The maze at every moment of a drag. */
export const liveRevision = revisionsOf(() => maze.value);

/** The same for a small maze. A large one is as it was before the drag. */
export const settledRevision = revisionsOf(() =>
  maze.value.segments.length <= MOST_SEGMENTS_LIVE ? maze.value : history.value.present,
);

/** Whether what was worked out for `settledRevision` may be drawn on the maze. */
export const isSettled = computed(() => settledRevision.value.maze === maze.value);

export function isSameRevision(input: { id: number }, running: { id: number }): boolean {
  return input.id === running.id;
}
