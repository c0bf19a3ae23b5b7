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
export function wayOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): Way | undefined {
  if (!(ctrlKey || metaKey) || !/^[zy]$/i.test(key)) return undefined;
  return shiftKey || key.toLowerCase() === "y" ? "redo" : "undo";
}
