import { setWarning } from "../state/notice.js";
import { download } from "./download.js";
import { storedUnder, storeUnder } from "./local-storage.js";
import { offerRecent } from "./recent.js";

// Saved state that is damaged, or from a newer version of the page, is kept until the user deletes it.
const PREFIX = "mirror-maze-unread";

export function unreadEntries(): [key: string, json: string][] {
  return storedUnder(PREFIX);
}

/** Copies unreadable state to a key of its own. False if the browser refuses. */
export function setAside(json: string): boolean {
  return storeUnder(PREFIX, json);
}

export function downloadUnread(json: string): void {
  download(new Blob([json], { type: "application/json" }), "unread work", "json");
}

/** Offers what has been set aside, if there is any. `reason` says why it could not be read. */
export function offerUnread(reason?: string): void {
  const [first, another] = unreadEntries();
  const warning = first && {
    text: `Some saved work could not be read${reason ? `: ${reason}` : ""}. It stays under Open, Recent work, until you delete it.`,
    isError: true,
    offer: another ? offerRecent : { text: "Download it", take: () => downloadUnread(first[1]) },
  };
  setWarning("unread work", warning);
}
