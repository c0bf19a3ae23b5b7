import { batch } from "@preact/signals";
import { trapezoidAt } from "../layers/trapezoid-shape.js";
import { type ExactPoint, samePoint } from "../numbers/exact.js";
import { pan, viewport } from "../state/camera.js";
import { commit, maze, selection, tryOut } from "../state/document.js";
import { anchor, crosshair, hover, isAnyAngle, selectionBox, tool } from "../state/editor.js";
import { pointedTrapezoid, trapezoids } from "../state/layers.js";
import { visibleItems } from "../state/light.js";
import type { Pixel } from "../view/viewport.js";
import { remove } from "./arranging.js";
import { dragged, type Grip } from "./dragging.js";
import { extendChain, isDrawing, isPlacing, placeTarget, snapForTool } from "./drawing.js";
import { withSideSwitched } from "./edits.js";
import { type Item, includesItem, nameOf } from "./items.js";
import { type Hit, pickHandle, pickInBox, pickStretch } from "./pick.js";

/** What a press goes on to do: any number of `drag`s and a `drop`, or a `click`; or else `cancel`. */
export interface Gesture {
  drag(to: Pixel): void;
  click?(): void;
  drop?(at: Pixel): void;
  cancel?(): void;
}

/** Shows what a press at a pixel would do. */
export function pointAt(at: Pixel, reach: number): void {
  batch(() => {
    hover.value = hitAt(at, reach);
    const places = !hover.value && isPlacing();
    crosshair.value = places ? snapped(at) : undefined;
    if (trapezoids.value.length > 0)
      pointedTrapezoid.value = trapezoidAt(trapezoids.value, viewport.value, at);
  });
}

/** What the present tool does with a press at a pixel. A drag that has no other meaning pans. */
export function press(at: Pixel, reach: number, keys: { shiftKey: boolean; altKey: boolean }): Gesture {
  const hit = hitAt(at, reach);
  if (tool.value === "erase") return panning(at, () => hit && remove([hit.item]));
  if (tool.value === "side") return panning(at, () => hit && switchSide(hit));
  if (tool.value === "select" && keys.shiftKey) return boxing(at, hit, true);
  if (tool.value === "box" && !(hit && includesItem(selection.value, hit.item)))
    return boxing(at, hit, keys.shiftKey);
  if (hit) return moving(hit, at, keys.altKey);
  if (tool.value === "target") return panning(at, () => placeTarget(snapped(at)));
  if (isDrawing()) return drawing(at);
  return panning(at, () => {
    selection.value = [];
    pointAt(at, reach);
  });
}

export function panning(from: Pixel, click?: () => void): Gesture {
  let last = from;
  return {
    click,
    drag(to) {
      pan([to[0] - last[0], to[1] - last[1]]);
      last = to;
    },
  };
}

function snapped(at: Pixel) {
  return snapForTool(viewport.value.pointAt(at));
}

function hitAt(at: Pixel, reach: number): Hit | undefined {
  if (isDrawing()) return undefined;
  const only = (...kinds: Item["kind"][]) => visibleItems.value.filter(({ kind }) => kinds.includes(kind));
  const limited = { target: only("target"), side: only("segment"), erase: only("segment", "target") };
  const items = tool.value in limited ? limited[tool.value as keyof typeof limited] : visibleItems.value;
  const stretchReach = tool.value === "side" ? 2 * reach : reach;
  const [selected, another] = selection.value;
  const stretch = pickStretch(maze.value, items, viewport.value, at, stretchReach, selected);
  // The ends of the selected segment are drawn on top, so they can be dragged from under a start or a target.
  if (stretch?.end && selected && !another && includesItem([selected], stretch.item)) return stretch;
  return pickHandle(maze.value, items, viewport.value, at, reach) ?? stretch;
}

/** A drag moves all that is selected, and a click narrows the selection to the one item. */
function moving(hit: Hit, from: Pixel, isAlone: boolean): Gesture {
  if (!includesItem(selection.value, hit.item)) selection.value = [hit.item];
  const before = maze.value;
  const grabbed = viewport.value.pointAt(from);
  const grip: Grip = { ...hit, grabbed, items: selection.value, isAlone, isAnyAngle: isAnyAngle.value };
  return {
    click() {
      selection.value = tool.value === "box" ? toggled(hit.item) : [hit.item];
    },
    drag: (to) => tryOut(dragged(before, grip, to, viewport.value)),
    drop: () => commit(maze.value),
    cancel: () => tryOut(undefined),
  };
}

/** A drag selects all that lies in its box, or `adds` that. A click adds one item or takes it out. */
function boxing(from: Pixel, hit: Hit | undefined, adds: boolean): Gesture {
  const before = adds ? selection.value : [];
  const names = new Set(before.map(nameOf));
  const end = () => {
    selectionBox.value = undefined;
  };
  return {
    click() {
      selection.value = hit ? toggled(hit.item) : [];
    },
    drag(to) {
      const inside = pickInBox(maze.value, visibleItems.value, viewport.value, from, to);
      selectionBox.value = [from, to];
      selection.value = [...before, ...inside.filter((item) => !names.has(nameOf(item)))];
    },
    drop: end,
    cancel: end,
  };
}

function toggled(item: Item): Item[] {
  const others = selection.value.filter((other) => nameOf(other) !== nameOf(item));
  return others.length < selection.value.length ? others : [...others, item];
}

/** Clicks draw a chain of segments. A drag draws one, from where it began, and ends any chain. */
function drawing(from: Pixel): Gesture {
  const [chainEnd, clicked] = [anchor.value, snapped(from)];
  let first: ExactPoint | undefined;
  const end = () => {
    anchor.value = crosshair.value = undefined;
  };
  return {
    click: () => extendChain(clicked),
    drag(to) {
      if (!first) {
        anchor.value = undefined;
        anchor.value = first = snapped(from);
      }
      crosshair.value = snapped(to);
    },
    drop(at) {
      const last = snapped(at);
      if (first && samePoint(first, last)) {
        // The pointer only slipped, so this was meant as a click.
        anchor.value = chainEnd;
        extendChain(clicked);
        return;
      }
      extendChain(last);
      end();
    },
    cancel: end,
  };
}

function switchSide({ item, side }: Hit): void {
  if (item.kind !== "segment" || !side) return;
  selection.value = [item];
  commit(withSideSwitched(maze.value, new Set([item.index]), side));
}
