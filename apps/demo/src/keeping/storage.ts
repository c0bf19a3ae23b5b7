import type { History } from "../editor/history.js";
import { explain } from "../explain.js";
import { isEqual } from "../state/equal.js";
import { setWarning } from "../state/notice.js";
import { attempt } from "./local-storage.js";
import { keepRecent, offerRecent } from "./recent.js";
import { decodeState, encodeState, type SavedState } from "./saved-state.js";
import { downloadUnread, offerUnread, setAside } from "./unread.js";

// A tab saves to session storage, for its own reloads, and to local storage, for new tabs. All tabs share the
// latter, so a tab never writes over another's work there before that is safe among the recent work.
const KEY = "mirror-maze";
type StoreName = "sessionStorage" | "localStorage";

/** Unreadable state that there was no room to set aside. Nothing is saved over it until it is downloaded. */
const protectedTexts = new Set<string>();
const downloadedTexts = new Set<string>();

offerUnread();
const [own, shared] = (["sessionStorage", "localStorage"] as const).map(textIn);
const ownState = readOrSetAside("sessionStorage", own);

/** What was saved last: by this tab if it is reloading, otherwise by any tab. */
export const restored: SavedState | undefined =
  ownState ?? (shared === own ? undefined : readOrSetAside("localStorage", shared));

/** What this tab began with, or last wrote to local storage. Any other text there is another tab's. */
let lastShared = { json: ownState ? own : shared, state: restored };
/** The text of another tab's that was last found to be safe to write over. */
let rescuedText: string | undefined;
let wasRefused = false;

export function store(state: SavedState): void {
  const json = encodeState(state);
  let isRefused = !write("sessionStorage", json);
  const isOthers = ![undefined, lastShared.json].includes(textIn("localStorage"));
  // A tab that has only been looked at leaves another's newer work in place, for new tabs to open.
  if (rescueOtherTab(state) && (!isOthers || hasNewWork(state))) {
    if (write("localStorage", json)) lastShared = { json, state };
    else isRefused = true;
  }
  // While unreadable state is protected, its own warning says as much.
  isRefused &&= protectedTexts.size === 0;
  const text = "The browser has no room to keep this maze. Save it as JSON, or delete some recent work.";
  if (isRefused !== wasRefused) {
    setWarning("no room", isRefused ? { text, isError: true, offer: offerRecent } : undefined);
  }
  wasRefused = isRefused;
}

/** Copies what another tab has saved, and this one lacks, to the recent work. False if there is no room. */
export function rescueOtherTab({ history, playground }: SavedState): boolean {
  const json = textIn("localStorage");
  if (json === lastShared.json || json === rescuedText) return true;
  const other = readOrSetAside("localStorage", json);
  if (!other) return true;
  const [maze, form] = [other.history.present, other.playground.present];
  const results = [
    !holds(history, maze) && keepRecent({ maze }),
    !holds(playground, form) && keepRecent({ form }),
  ];
  if (results.includes("kept")) {
    setWarning("other tab", {
      text: "Another tab has saved other work.",
      isError: false,
      offer: offerRecent,
    });
  }
  if (results.includes("no room")) return false;
  rescuedText = json;
  return true;
}

function holds<T>({ past, present }: History<T>, value: T): boolean {
  return [present, ...past].some((step) => isEqual(step, value));
}

/** Whether the maze or the exchange has been changed since this tab last shared them. */
function hasNewWork({ history, playground }: SavedState): boolean {
  const { state } = lastShared;
  if (!state) return history.past.length + playground.past.length > 0;
  return history.present !== state.history.present || playground.present !== state.playground.present;
}

function textIn(name: StoreName): string | undefined {
  let text: string | undefined;
  attempt(() => (text = globalThis[name].getItem(KEY) ?? undefined));
  return text;
}

function write(name: StoreName, json: string): boolean {
  return !protectedTexts.has(textIn(name) ?? "") && attempt(() => globalThis[name].setItem(KEY, json));
}

function readOrSetAside(name: StoreName, json: string | undefined): SavedState | undefined {
  if (json === undefined || protectedTexts.has(json) || downloadedTexts.has(json)) return undefined;
  try {
    return decodeState(json);
  } catch (error) {
    if (setAside(json)) {
      // The copy is made first, so a failure at any point loses nothing.
      attempt(() => globalThis[name].removeItem(KEY));
      offerUnread(explain(error));
    } else protect(json, explain(error));
    return undefined;
  }
}

function protect(json: string, reason: string): void {
  const take = () => {
    downloadUnread(json);
    protectedTexts.delete(json);
    downloadedTexts.add(json);
    setWarning("unread work", undefined);
  };
  protectedTexts.add(json);
  setWarning("unread work", {
    text: `Some saved work could not be read: ${reason}. There is no room to move it aside, so new work is not kept until you download it.`,
    isError: true,
    offer: { text: "Download it", take },
  });
}
