import { parseMaze, type RealMaze, stringifyMaze } from "@mirror-maze/maze/real";
import { type ExchangeForm, readForm } from "../playground/form.js";
import { defaultSettings } from "../state/choices.js";
import { DAMAGED, pack, unpack } from "./packing.js";
import { newerVersion, readJson, readView, type View, viewFields } from "./view.js";

const NEWEST_VERSIONS = { maze: 2, exchange: 1 };

/** The settings that say what is shown. The theme and the speed are the reader's own affair. */
const SHARED = ["panel", "light", "legs"] as const;

/** What a link holds. */
export type Linked = { readonly maze: RealMaze; readonly view?: View } | { readonly form: ExchangeForm };

/** Whether an address's fragment claims to hold a maze or an exchange. */
export function isLink(fragment: string): boolean {
  return /^#(maze|exchange)=/.test(fragment);
}

/** The fragment for a link. A maze seen as it would open anyway is written as version 1. */
export function encodeLink(linked: Linked): string {
  if ("form" in linked) return `#exchange=1.${pack(JSON.stringify(linked.form))}`;
  const file = stringifyMaze(linked.maze).replace(/\n */g, "");
  const view = linked.view && shared(linked.view);
  if (!view || isPlain(view)) return `#maze=1.${pack(file)}`;
  return `#maze=2.${pack(JSON.stringify({ file, ...viewFields(view) }))}`;
}

/** @throws {Error} saying what is wrong with the link or with the maze in it. */
export function decodeLink(fragment: string): Linked {
  const match = /^#(maze|exchange)=([1-9]\d{0,8})\.(.*)$/s.exec(fragment);
  if (!match) throw new Error(DAMAGED);
  const [, kind, version, payload] = match;
  const newest = NEWEST_VERSIONS[kind as keyof typeof NEWEST_VERSIONS];
  if (Number(version) > newest) throw newerVersion(version, newest);
  const bytes = unpack(payload);
  if (kind === "maze" && version === "1") return { maze: parseMaze(bytes) };
  return readJson(new TextDecoder().decode(bytes), (fields) =>
    kind === "maze"
      ? { maze: parseMaze(`${fields.file}`), view: shared(readView(fields)) }
      : { form: readForm(fields) },
  );
}

function shared(view: View): View {
  const settings = SHARED.map((name) => [name, view.settings[name] ?? defaultSettings[name]]);
  return { ...view, settings: Object.fromEntries(settings) };
}

function isPlain({ camera, bounce, horizon, reach, settings }: View): boolean {
  const isUnset = [camera, horizon, reach].every((value) => value === undefined);
  return isUnset && bounce === 0n && SHARED.every((name) => settings[name] === defaultSettings[name]);
}
