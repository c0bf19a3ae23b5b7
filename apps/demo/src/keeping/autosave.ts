import { computed } from "@preact/signals";
import { formHistory } from "../playground/state.js";
import { history } from "../state/document.js";
import { finishEntry } from "../state/editor.js";
import { setWarning } from "../state/notice.js";
import { presentView } from "../state/opening.js";
import { offerRecent } from "./recent.js";
import { type SavedState, stepsThatFit } from "./saved-state.js";
import { store } from "./storage.js";

const PAUSE_MS = 500;

/** The user is told if fewer than this many of the latest undo steps can be saved. */
const STEPS_EXPECTED = 20;

export const presentState = computed<SavedState>(() => ({
  history: history.value,
  ...presentView(),
  playground: formHistory.value,
}));

/** Saves after each pause in the changes, and when the page is left. */
export function startAutosave(): void {
  let saved: SavedState | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = () => {
    if (saved === presentState.value) return;
    saved = presentState.value;
    store(saved);
    warnOfLostSteps(saved);
  };
  const leave = () => {
    finishEntry.value?.();
    save();
  };
  presentState.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE_MS);
  });
  addEventListener("pagehide", leave);
  document.addEventListener("visibilitychange", leave);
}

let hasWarned = false;

function warnOfLostSteps({ history }: SavedState): void {
  const latest = history.past.slice(0, STEPS_EXPECTED);
  if (hasWarned || stepsThatFit(latest).length === latest.length) return;
  hasWarned = true;
  const text =
    "Some undo steps are too large to last over a reload. Earlier mazes stay among your recent work.";
  setWarning("undo", { text, isError: false, offer: offerRecent });
}
