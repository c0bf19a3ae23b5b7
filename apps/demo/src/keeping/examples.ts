import { parseMaze } from "@mirror-maze/maze/real";
import { type Draft, toDraft } from "../editor/edits.js";

const files = import.meta.glob<string>("../../../../examples/*.{json,txt}", {
  eager: true,
  import: "default",
  query: "?raw",
});

const isFirst = (path: string) => Number(path.endsWith("/googol.json"));

/** The project's examples that have a light, starting with the one that the page opens on. */
export const examples: readonly Draft[] = Object.keys(files)
  .sort((a, b) => isFirst(b) - isFirst(a))
  .map((path) => ({ name: titleOf(path), ...parseMaze(files[path]) }))
  .filter(({ ray, beam, lamp }) => ray || beam || lamp)
  .map(toDraft);

/** A name for a kind of file that has no place for one. */
function titleOf(path: string): string {
  const words = path.replace(/^.*\/|\.\w+$/g, "").replaceAll("-", " ");
  return words[0].toUpperCase() + words.slice(1);
}
