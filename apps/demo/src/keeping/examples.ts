import { createMaze, type MazeShape } from "@mirror-maze/maze/real";
import { type Draft, toDraft } from "../editor/edits.js";

/** Each example as a maze file, by the name of its own file. vite.config.ts defines it. */
declare const EXAMPLE_FILES: Record<string, MazeShape>;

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

const leadOf = (file: string) => LEADING.toReversed().findIndex((name) => file === `${name}.json`);

/** The project's examples that have a light. */
export const examples: readonly Draft[] = Object.entries(EXAMPLE_FILES)
  .sort(([a], [b]) => leadOf(b) - leadOf(a))
  .map(([file, shape]) => ({ name: titleOf(file), ...createMaze(shape) }))
  .filter(({ ray, beam, lamp }) => ray || beam || lamp)
  .map(toDraft);

/** A name for a kind of file that has no place for one. */
function titleOf(file: string): string {
  const words = file.replace(/\.\w+$/, "").replaceAll("-", " ");
  return words[0].toUpperCase() + words.slice(1);
}
