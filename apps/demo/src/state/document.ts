import { batch, computed, signal } from "@preact/signals";
import type { Draft } from "../editor/edits.js";
import { amend, begin, type History, record } from "../editor/history.js";
import type { Item } from "../editor/items.js";
import { examples } from "../keeping/examples.js";
import { restored } from "../keeping/storage.js";
import { isEqual } from "./equal.js";
import { notice } from "./notice.js";

export const history = signal(restored?.history ?? begin(examples[0]));

/** The maze in the middle of a drag. It enters the history, as one step, when the drag ends. */
const trial = signal<Draft>();

export const maze = computed(() => trial.value ?? history.value.present);

export const isDragging = computed(() => trial.value !== undefined);

/**
 * Goes up when another maze takes this one's place. An answer or a half-typed entry may outlast an edit, but
 * not a change of this number.
 */
export const mazeId = signal(0);

export const selection = signal<readonly Item[]>([]);

/** Shows an edit without recording it; undefined takes it back. */
export function tryOut(next: Draft | undefined): void {
  if (!isEqual(next, maze.value)) trial.value = next;
}

export function commit(next: Draft): void {
  batch(() => {
    trial.value = undefined;
    if (!isEqual(next, history.value.present)) setHistory(record(history.value, next));
  });
}

/** The maze that typing last made. While it is the present one, more typing belongs to the same step. */
let typedMaze: Draft | undefined;

/** Changes the name or the description at each key, so that a reload never finds them unsaved. */
export function typeWords(key: "name" | "description", text: string): void {
  const next = { ...history.value.present, [key]: text || undefined };
  setHistory((typedMaze === history.value.present ? amend : record)(history.value, next));
  typedMaze = next;
}

export function endTypingWords(): void {
  typedMaze = undefined;
}

export function setHistory(next: History<Draft>): void {
  const [before, after] = [history.value.present, next.present];
  batch(() => {
    history.value = next;
    // It spoke of the maze as it was, as the complaint about a turn that failed does.
    notice.value = undefined;
    // The selection holds indices, which mean something else once items come or go.
    if (after.segments.length !== before.segments.length || after.targets.length !== before.targets.length) {
      selection.value = [];
    }
  });
}
