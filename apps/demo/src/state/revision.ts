import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Draft, type MazeWithRay, rayOf } from "../editor/edits.js";
import { restored } from "../keeping/storage.js";
import type { Revision } from "../work/jobs/remember.js";
import { history, maze } from "./document.js";
import { isEqual } from "./equal.js";

/** The bounces after which an unfinished ray is undecided; undefined leaves it to the library. */
export const horizon = signal(restored?.horizon);

/** Beyond this, redrawing thousands of shapes would make a drag stutter, so they wait for its end. */
const MOST_SEGMENTS_LIVE = 32;

let lastId = 0;

/** What the answer depends on. It stays the same object while only the maze's words or its look change. */
function geometryOf(draft: ReadonlySignal<Draft>): ReadonlySignal<MazeWithRay> {
  let last: MazeWithRay | undefined;
  return computed(() => {
    const { name, description, yDown, ...rest } = draft.value;
    const next = { ...rest, ray: rayOf(rest) };
    if (!last || !isEqual(next, last)) last = next;
    return last;
  });
}

/** Numbers each geometry, so that a worker can tell whether it has seen it before. */
function revisionsOf(source: ReadonlySignal<MazeWithRay>): ReadonlySignal<Revision> {
  return computed(() => ({ maze: source.value, horizon: horizon.value, id: ++lastId }));
}

export const geometry = geometryOf(maze);

/** The maze at every moment of a drag. */
export const liveRevision = revisionsOf(geometry);

const settledMaze = computed(() =>
  maze.value.segments.length <= MOST_SEGMENTS_LIVE ? maze.value : history.value.present,
);

/** The same for a small maze. A large one is as it was before the drag. */
export const settledRevision = revisionsOf(geometryOf(settledMaze));

/** Whether what was worked out for `settledRevision` may be drawn on the maze. */
export const isSettled = computed(() => settledMaze.value === maze.value);

export function isSameRevision(input: { id: number }, running: { id: number }): boolean {
  return input.id === running.id;
}
