import { explain } from "../explain.js";
import { complain } from "../state/notice.js";
import { download } from "./download.js";
import { decodeState, encodeState, type SavedState } from "./saved-state.js";

const KEY = "mirror-maze";
const STORES = ["sessionStorage", "localStorage"] as const;
type StoreName = (typeof STORES)[number];

/** The stores that hold unreadable work which could not be set aside. Nothing is saved over it. */
const held = new Set<StoreName>();

/** What was saved last: by this tab if it is reloading, otherwise by any tab. */
export const restored: SavedState | undefined = STORES.map(restoreFrom).find(Boolean);

let hasWarned = false;

export function store(state: SavedState): void {
  const json = encodeState(state);
  const refused = STORES.filter(
    (name) => !held.has(name) && !attempt(() => globalThis[name].setItem(KEY, json)),
  );
  // While work is held, its own notice must stay in sight, and says as much.
  if (refused.length > 0 && !hasWarned && held.size === 0) {
    complain("The browser has no room to keep this maze over a reload. Save it as JSON.");
  }
  hasWarned = refused.length > 0 && held.size === 0;
}

/** Whether a use of the storage worked. It may be full, or switched off. */
function attempt(use: () => void): boolean {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}

function restoreFrom(name: StoreName): SavedState | undefined {
  let json: string | null = null;
  try {
    json = globalThis[name].getItem(KEY);
    return json === null ? undefined : decodeState(json);
  } catch (error) {
    if (json !== null) rescue(name, json, `The saved work could not be read: ${explain(error)}.`);
    return undefined;
  }
}

/** Keeps unreadable work from the next save: under another key, or else where it is until it is downloaded. */
function rescue(name: StoreName, json: string, problem: string): void {
  const take = () => {
    download(new Blob([json], { type: "application/json" }), "unread work", "json");
    for (const other of held) if (globalThis[other].getItem(KEY) === json) held.delete(other);
  };
  const offer = { text: "Download it", take };
  const key = setAside(json);
  if (key === undefined) {
    held.add(name);
    complain(
      `${problem} There is no room to move it aside, so new work is not kept until you download it.`,
      offer,
    );
  } else {
    // The copy is made first, so a failure at any point loses nothing.
    attempt(() => globalThis[name].removeItem(KEY));
    if (held.size === 0) complain(`${problem} It is kept in local storage as "${key}".`, offer);
  }
}

/** Copies work to a key that holds no other, and names it; undefined if the browser refuses. */
function setAside(json: string): string | undefined {
  let key = `${KEY}-unread`;
  const isKept = attempt(() => {
    for (let count = 2; (localStorage.getItem(key) ?? json) !== json; count++) key = `${KEY}-unread-${count}`;
    localStorage.setItem(key, json);
  });
  return isKept ? key : undefined;
}
