import { batch, computed, signal } from "@preact/signals";
import type { Draft } from "../editor/edits.js";
import { begin, type History, record } from "../editor/history.js";
import type { Item } from "../editor/items.js";
import { examples } from "../keeping/examples.js";
import { restored } from "../keeping/storage.js";
import { isEqual } from "./equal.js";

export const history = signal(restored?.history ?? begin(examples[0]));

/** The maze in the middle of a drag. It enters the history, as one step, when the drag ends. */
const trial = signal<Draft>();

export const maze = computed(() => trial.value ?? history.value.present);

/**
 * Goes up when another maze takes this one's place. An answer or a half-typed entry may outlast an edit,
 * but never its era.
 */
export const era = signal(0);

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

export function setHistory(next: History<Draft>): void {
  const [before, after] = [history.value.present, next.present];
  batch(() => {
    history.value = next;
    // The selection holds indices, which mean something else once items come or go.
    if (after.segments.length !== before.segments.length || after.targets.length !== before.targets.length) {
      selection.value = [];
    }
  });
}
