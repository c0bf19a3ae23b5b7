import { signal } from "@preact/signals";
import { blankMaze, type Draft } from "../editor/edits.js";
import { counted } from "../numbers/format.js";
import { type ExchangeForm, presets, readForm } from "../playground/form.js";
import { isEqual } from "../state/equal.js";
import { setWarning } from "../state/notice.js";
import { readDraft } from "./draft.js";
import { examples } from "./examples.js";
import { storedUnder, storeUnder } from "./local-storage.js";
import { pack, unpack } from "./packing.js";
import { newerVersion, readJson } from "./view.js";

// Recent work is each maze or exchange that another has replaced, in this tab or in the state that tabs share.
// Each has a key of its own, so that two tabs never write the same one. Only the user deletes them.
const PREFIX = "mirror-maze-recent";
const VERSION = 3;

export type Work = { readonly maze: Draft } | { readonly form: ExchangeForm };

export interface RecentEntry {
  readonly key: string;
  readonly version?: number;
  readonly title?: string;
  /** When it was put here, in milliseconds since 1970. */
  readonly time?: number;
  /** The work as JSON, packed as in a link. */
  readonly data?: string;
}

export const isShowingRecent = signal(false);

export const offerRecent = { text: "Show recent work", take: () => (isShowingRecent.value = true) };

/** Newest first. A damaged entry has only its key. */
export function recentEntries(): RecentEntry[] {
  const entries = storedUnder(PREFIX).map(([key, json]): RecentEntry => {
    try {
      return { ...JSON.parse(json), key };
    } catch {
      return { key };
    }
  });
  return entries.sort((a, b) => (b.time ?? 0) - (a.time ?? 0));
}

/** Adds to the recent work. It is "needless" if the list has it already, or if it is one of the examples. */
export function keepRecent(work: Work): "kept" | "needless" | "no room" {
  const builtIn = [blankMaze, ...examples, ...Object.values(presets)];
  if (builtIn.some((other) => isEqual(other, "maze" in work ? work.maze : work.form))) return "needless";
  // With its keys in order, the same maze is always the same text.
  const ordered = "maze" in work ? { maze: Object.fromEntries(Object.entries(work.maze).sort(byKey)) } : work;
  const data = pack(JSON.stringify(ordered));
  if (recentEntries().some((entry) => entry.data === data)) return "needless";
  const [title, time] = [titleOf(work), Date.now()];
  if (storeUnder(`${PREFIX}-${time}`, JSON.stringify({ version: VERSION, title, time, data }))) return "kept";
  const text = `The browser has no room to keep “${title}” among your recent work. Delete some.`;
  setWarning("no room", { text, isError: true, offer: offerRecent });
  return "no room";
}

/** @throws {Error} if the entry is damaged or from a newer version. */
export function readRecent({ version = VERSION, data = "" }: RecentEntry): Work {
  if (version > VERSION) throw newerVersion(version, VERSION);
  return readJson(new TextDecoder().decode(unpack(data)), ({ maze, form }) =>
    maze ? { maze: readDraft(maze) } : { form: readForm(form) },
  );
}

function byKey([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}

function titleOf(work: Work): string {
  if ("form" in work) return `An exchange with lengths ${work.form.lengths.slice(0, 60)}`;
  return `${work.maze.name?.slice(0, 60) ?? "Your maze"}, ${counted(work.maze.segments.length, "segment")}`;
}
