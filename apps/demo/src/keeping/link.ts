import { parseMaze, type RealMaze, stringifyMaze } from "@mirror-maze/maze/real";
import { type ExchangeForm, readForm } from "../playground/form.js";
import { defaultSettings, firstLight } from "../state/choices.js";
import { DAMAGED, pack, unpack } from "./packing.js";
import { needsVersion3, newerVersion, readJson, readView, type View, viewFields } from "./view.js";

const NEWEST_VERSIONS = { maze: 3, exchange: 1 };

/** The settings that say what is shown. The theme and the speed are left to whoever opens the link. */
const SHARED = ["panel", "light", "legs", "lampPicture", "lampList"] as const;

/** What a link holds. */
export type Linked = { readonly maze: RealMaze; readonly view?: View } | { readonly form: ExchangeForm };

/** Whether an address's fragment claims to hold a maze or an exchange, or is the start of one that does. */
export function isLink(fragment: string): boolean {
  const agrees = (start: string) => fragment.startsWith(start) || start.startsWith(fragment);
  return fragment.length > 2 && ["#maze=", "#exchange="].some(agrees);
}

/** The fragment, if all of a text is a link to this page. Mail may have wrapped it, quoted it or put it in < >. */
export function linkIn(text: string): string | undefined {
  const joined = text.replace(/^[> ]+/gm, "").replace(/\s/g, "");
  const [, address, fragment] = /^<?(\w+:\/\/[^#<>"]*|[\w.-]+\/[^#<>"]*)?(#[^#<>]*)>?$/.exec(joined) ?? [];
  // With no address before it, a short fragment could as well be a row of a grid.
  return fragment && isLink(fragment) && (address || fragment.length >= "#maze".length)
    ? fragment
    : undefined;
}

/** The fragment for a link, in the oldest version that can hold it. */
export function encodeLink(linked: Linked): string {
  if ("form" in linked) return `#exchange=1.${pack(JSON.stringify(linked.form))}`;
  const file = stringifyMaze(linked.maze).replace(/\n */g, "");
  const view = shared(
    linked.view ?? { camera: undefined, bounce: 0n, settings: { light: firstLight(linked.maze) } },
  );
  const isNew = JSON.parse(file).version >= 3 || needsVersion3(view);
  if (!isNew && isPlain(view, linked.maze)) return `#maze=1.${pack(file)}`;
  return `#maze=${isNew ? 3 : 2}.${pack(JSON.stringify({ file, ...viewFields(view) }))}`;
}

/** @throws {Error} saying what is wrong with the link or with the maze in it. */
export function decodeLink(fragment: string): Linked {
  const match = /^#(maze|exchange)=([1-9]\d{0,8})\.(.*)$/s.exec(fragment.replace(/%(20|0A|0D)/gi, ""));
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
  return { ...view, size: view.camera && view.size, settings: Object.fromEntries(settings) };
}

/** Whether a maze would open with this view anyway. */
function isPlain({ camera, bounce, horizon, reach, settings }: View, maze: RealMaze): boolean {
  const opening = { ...defaultSettings, light: firstLight(maze) };
  const isUnset = [camera, horizon, reach].every((value) => value === undefined);
  return isUnset && bounce === 0n && SHARED.every((name) => settings[name] === opening[name]);
}
