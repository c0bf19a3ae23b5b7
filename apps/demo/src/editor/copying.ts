import { createMaze, stringifyMaze } from "@mirror-maze/maze/real";
import { explain } from "../explain.js";
import { openFile, openText } from "../keeping/open.js";
import { counted } from "../numbers/format.js";
import { maze, selection } from "../state/document.js";
import { cursor } from "../state/editor.js";
import { complain, tell } from "../state/notice.js";
import { page } from "../state/settings.js";
import { paste, remove } from "./arranging.js";
import { blankMaze } from "./edits.js";
import { partsOf } from "./items.js";
import { isForField } from "./keys.js";
import { changeOfCoordinates, movedParts } from "./motions.js";

/** Marks a maze file on the clipboard as parts to add to a maze, and not as a maze to open. */
const PARTS_TYPE = "application/x-mirror-maze-parts";

// A press on the canvas leaves highlighted text as it is, and that would be copied in place of the selection.
selection.subscribe((items) => {
  if (items.length > 0 && !document.activeElement?.matches("input, textarea"))
    getSelection()?.removeAllRanges();
});

/** Copies or cuts the selection, as a maze file. Text that has been highlighted since then comes first. */
export function onCopy(event: ClipboardEvent): void {
  const parts = partsOf(maze.value, selection.value);
  const count = parts.segments.length + parts.targets.length;
  if (count === 0 || page.value !== "maze" || isForField(event) || getSelection()?.toString()) return;
  const { lattice, yDown } = maze.value;
  const file = stringifyMaze({ ...parts, corners: blankMaze.corners, lattice, yDown });
  event.preventDefault();
  for (const type of ["text/plain", PARTS_TYPE]) event.clipboardData?.setData(type, file);
  if (event.type === "cut") remove();
  else tell(`Copied ${counted(count, "thing")}.`);
}

/** Adds copied parts to the maze, or opens a pasted file, text or link. */
export function onPaste(event: ClipboardEvent): void {
  const data = event.clipboardData;
  if (!data || isForField(event)) return;
  event.preventDefault();
  const parts = data.getData(PARTS_TYPE);
  if (!parts || page.value !== "maze") {
    openTransfer(data);
    return;
  }
  try {
    const copied = createMaze(JSON.parse(parts));
    paste(movedParts(copied, changeOfCoordinates(copied, maze.value)), cursor.value);
  } catch (error) {
    complain(`Could not paste: ${explain(error)}.`);
  }
}

/** Opens what is pasted or dropped. Drawing programs put a bitmap beside their SVG text, so the text wins. */
export function openTransfer(data: DataTransfer): void {
  const [file, ...others] = data.files;
  const note =
    others.length > 0
      ? ` One file opens at a time, so this left out ${others.length > 1 ? counted(others.length, "other") : others[0].name}.`
      : "";
  const text = data.getData("image/svg+xml") || data.getData("text/plain");
  if (file && !(text && file.type === "image/png")) openFile(file, note);
  else if (text.trim()) openText(text);
}
