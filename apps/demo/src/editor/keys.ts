import { type ExactPoint, plus, point, times } from "../numbers/exact.js";
import { fit, pan, reveal, revealAny, viewport, zoom } from "../state/camera.js";
import { commit, maze, selection } from "../state/document.js";
import { anchor, crosshair, isAnyAngle, type Tool, takeTool, tool } from "../state/editor.js";
import { visibleItems } from "../state/light.js";
import { stepHistory } from "../state/opening.js";
import { togglePlaying } from "../state/playback.js";
import { duplicate, mirrorSelection, remove, select, toggleGlue, turnSelection } from "./arranging.js";
import { extendChain, isDrawing, isPlacing, placeTarget, snapForTool } from "./drawing.js";
import { withSideSwitched } from "./edits.js";
import { wayOf } from "./history.js";
import { aimedBy, type Item, includesItem, indicesOf, pointsOf, withAim } from "./items.js";
import { moved, translation } from "./motions.js";
import { shortcutKey } from "./shortcut-key.js";
import { gridStep } from "./snap.js";

export const toolKeys: Record<Tool, string> = {
  select: "v",
  box: "b",
  mirror: "m",
  wall: "w",
  polygon: "g",
  portal: "o",
  side: "s",
  target: "t",
  erase: "e",
};

const PAN_PIXELS = 60;

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Keys that work anywhere but in a field. */
const SHORTCUTS: Record<string, (event: KeyboardEvent) => void> = {
  ...Object.fromEntries(Object.entries(toolKeys).map(([name, key]) => [key, () => takeTool(name as Tool)])),
  "+": () => zoom(0.5),
  "=": () => zoom(0.5),
  "-": () => zoom(-0.5),
  f: fit,
  a: () => (isAnyAngle.value = !isAnyAngle.value),
  n: ({ shiftKey }) => selectNext(1, shiftKey),
  p: ({ shiftKey }) => selectNext(-1, shiftKey),
  l: () => switchSide("left"),
  r: () => switchSide("right"),
  q: () => turnSelection(),
  x: () => mirrorSelection("upright"),
  y: () => mirrorSelection("level"),
  d: duplicate,
  j: toggleGlue,
  delete: () => remove(),
  backspace: () => remove(),
  escape: cancel,
};

/** Whether an event is for a field or a dialog, which have their own use for keys and the clipboard. */
export function isForField({ target }: Event): boolean {
  return (
    target instanceof Element && target.closest("input[type=text], textarea, dialog, [popover]") !== null
  );
}

/** Handles a key pressed anywhere on the maze's page. */
export function onKey(event: KeyboardEvent): void {
  // An open menu or dialog has the keys, wherever the focus is: Esc must reach the browser to close it.
  if (event.altKey || document.querySelector(":popover-open, dialog[open]")) return;
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action(event);
}

function actionFor(event: KeyboardEvent): ((event: KeyboardEvent) => void) | undefined {
  const key = shortcutKey(event);
  const isOnCanvas = event.target instanceof HTMLCanvasElement;
  const way = wayOf(event);
  if (way) return () => stepHistory(way);
  if (isForField(event)) return undefined;
  if (event.ctrlKey || event.metaKey) return key === "a" ? selectAll : undefined;
  if (isOnCanvas && event.key in ARROWS) return () => onArrow(ARROWS[event.key], event.shiftKey);
  if (isOnCanvas && key === "enter") return onEnter;
  if (isOnCanvas && key === " ") return togglePlaying;
  return SHORTCUTS[key];
}

function onArrow([x, y]: [number, number], pans: boolean): void {
  const items = selection.value;
  const unit = point(x, y * viewport.value.up);
  const by = times(unit, gridStep(viewport.value.camera.zoom));
  const ray = items.length === 1 && aimedBy(maze.value, items[0]);
  if (pans || !(isPlacing() || items.length > 0)) {
    pan([-x * PAN_PIXELS, y * PAN_PIXELS]);
  } else if (isPlacing()) {
    crosshair.value = plus(placingAt(), by);
    reveal(crosshair.value);
  } else if (ray) {
    commit(withAim(maze.value, items[0], plus(ray.direction, unit)));
  } else {
    commit(moved(maze.value, items, translation(by)));
    revealAny(items.flatMap((item) => pointsOf(maze.value, item)));
  }
}

function onEnter(): void {
  if (!isPlacing()) return;
  // The point is taken just as it is shown. Snapping it to an angle would draw another segment.
  crosshair.value = placingAt();
  (isDrawing() ? extendChain : placeTarget)(crosshair.value);
}

function placingAt(): ExactPoint {
  return crosshair.value ?? anchor.value ?? snapForTool(viewport.value.camera.centre);
}

function selectAll(): void {
  takeTool("select");
  selection.value = visibleItems.value.filter((item) => !aimedBy(maze.value, item));
}

/** Selects the item after the one selected last, or before it; in place of the others unless it `adds`. */
function selectNext(by: 1 | -1, adds: boolean): void {
  const [items, before] = [visibleItems.value, selection.value];
  const at = items.findIndex((item) => includesItem(before.slice(-1), item));
  const next = items.at(at < 0 ? Math.min(0, by) : (at + by) % items.length) as Item;
  takeTool("select");
  select(next);
  if (adds) selection.value = [...before.filter((item) => !includesItem([next], item)), next];
}

function switchSide(side: "left" | "right"): void {
  commit(withSideSwitched(maze.value, indicesOf(selection.value, "segment"), side));
}

function cancel(): void {
  if (anchor.value) anchor.value = undefined;
  else if (tool.value !== "select") takeTool("select");
  else selection.value = [];
}
