import { shortcutKey } from "./shortcut-key.js";

const MOST_STEPS = 200;

/** A value with the values before and after it, each list with the nearest first. */
export interface History<T> {
  readonly past: readonly T[];
  readonly present: T;
  readonly future: readonly T[];
}

export function begin<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

export function record<T>({ past, present }: History<T>, next: T): History<T> {
  return { past: [present, ...past].slice(0, MOST_STEPS), present: next, future: [] };
}

/** Changes the present value without adding a step, as when typing goes on in one field. */
export function amend<T>(history: History<T>, next: T): History<T> {
  return { ...history, present: next };
}

export type Way = "undo" | "redo";

/** The history after a step either way, or as it is if there is none to take. */
export function travelled<T>(history: History<T>, way: Way): History<T> {
  const { past, present, future } = history;
  if ((way === "undo" ? past : future).length === 0) return history;
  return way === "undo"
    ? { past: past.slice(1), present: past[0], future: [present, ...future] }
    : { past: [present, ...past], present: future[0], future: future.slice(1) };
}

/** The step that a key asks for, if any. */
export function wayOf(event: KeyboardEvent): Way | undefined {
  const key = shortcutKey(event);
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return undefined;
  return event.shiftKey || key === "y" ? "redo" : "undo";
}
