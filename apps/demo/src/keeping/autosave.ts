import { computed } from "@preact/signals";
import { formHistory } from "../playground/state.js";
import { history } from "../state/document.js";
import { presentView } from "../state/turnover.js";
import type { SavedState } from "./saved-state.js";
import { store } from "./storage.js";

const PAUSE_MS = 500;

/** Saves after each pause in the changes, and when the page is left. */
export function startAutosave(): void {
  const state = computed<SavedState>(() => ({
    history: history.value,
    ...presentView(),
    playground: formHistory.value,
  }));
  let saved: SavedState | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = () => {
    if (saved !== state.value) store(state.value);
    saved = state.value;
  };
  state.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE_MS);
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
}
