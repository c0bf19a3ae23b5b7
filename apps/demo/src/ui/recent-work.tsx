import { useSignal } from "@preact/signals";
import { Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { presentState } from "../keeping/autosave.js";
import { openRecent } from "../keeping/open.js";
import { isShowingRecent, recentEntries } from "../keeping/recent.js";
import { rescueOtherTab } from "../keeping/storage.js";
import { downloadUnread, offerUnread, unreadEntries } from "../keeping/unread.js";
import { setWarning } from "../state/notice.js";
import { Button } from "./controls/button.js";
import { Dialog } from "./controls/dialog.js";

interface Row {
  readonly key: string;
  readonly title: string;
  readonly note: string;
  readonly verb: string;
  act(): void;
}

function close(): void {
  isShowingRecent.value = false;
}

function storedRows(): Row[] {
  const unread = unreadEntries().map(([key, json]) => ({
    key,
    title: "Work that could not be read",
    note: "It is damaged, or from a newer version of this page.",
    verb: "Download",
    act: () => downloadUnread(json),
  }));
  const recent = recentEntries().map((entry) => ({
    key: entry.key,
    title: entry.title ?? "Damaged work",
    note: entry.time
      ? new Date(entry.time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })
      : "",
    verb: "Open",
    act() {
      close();
      openRecent(entry);
    },
  }));
  return [...unread, ...recent];
}

/** Lists what the browser keeps besides the present maze and its undo steps. */
export function RecentWork(): JSX.Element {
  const rows = useSignal<Row[]>([]);
  /** The row whose deletion waits to be confirmed, since it cannot be undone. */
  const keyToDelete = useSignal<string>();
  useLayoutEffect(() => {
    rescueOtherTab(presentState.peek());
    for (const topic of ["other tab", "undo"] as const) setWarning(topic, undefined);
    rows.value = storedRows();
  }, []);
  const remove = (key: string) => {
    const unread = unreadEntries().length;
    localStorage.removeItem(key);
    if (unreadEntries().length < unread) offerUnread();
    rows.value = storedRows();
  };
  return (
    <Dialog title="Recent work" onClose={close}>
      <p class="quiet">
        When another maze takes the place of yours, here or in another tab, this browser keeps yours.
        {rows.value.length === 0 && " There is none yet."}
      </p>
      <ul class="recent">
        {rows.value.map(({ key, title, note, verb, act }) => (
          <li key={key}>
            <div>
              <p>{title}</p>
              <p class="quiet">{note}</p>
            </div>
            <button type="button" class="button outlined" aria-label={`${verb} ${title}`} onClick={act}>
              {verb}
            </button>
            {keyToDelete.value === key ? (
              <Button icon={Trash2} text="Delete for good" primary onClick={() => remove(key)} />
            ) : (
              <Button icon={Trash2} label={`Delete ${title}`} onClick={() => (keyToDelete.value = key)} />
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
