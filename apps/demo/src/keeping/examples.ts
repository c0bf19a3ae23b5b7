import { parseMaze } from "@mirror-maze/maze/real";
import { type Draft, toDraft } from "../editor/edits.js";

const files = import.meta.glob<string>("../../../../examples/*.{json,txt}", {
  eager: true,
  import: "default",
  query: "?raw",
});

/** The page opens on the first of these. */
const LEADING = [
  "googol",
  "box",
  "tokarsky",
  "pentagon",
  "portal-puzzle",
  "wind-tree",
  "glued-octagon",
  "right-triangle",
];

const leadOf = (path: string) => LEADING.toReversed().findIndex((name) => path.endsWith(`/${name}.json`));

/** The project's examples that have a light. */
export const examples: readonly Draft[] = Object.keys(files)
  .sort((a, b) => leadOf(b) - leadOf(a))
  .map((path) => ({ name: titleOf(path), ...parseMaze(files[path]) }))
  .filter(({ ray, beam, lamp }) => ray || beam || lamp)
  .map(toDraft);

/** A name for a kind of file that has no place for one. */
function titleOf(path: string): string {
  const words = path.replace(/^.*\/|\.\w+$/g, "").replaceAll("-", " ");
  return words[0].toUpperCase() + words.slice(1);
}
