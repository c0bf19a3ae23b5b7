import { batch } from "@preact/signals";
import { beamAt } from "../layers/beam-shape.js";
import { pan, viewport } from "../state/camera.js";
import { commit, maze, selection, tryOut } from "../state/document.js";
import { anchor, crosshair, hover, isAnyAngle, selectionBox, tool } from "../state/editor.js";
import { beams, litBeam } from "../state/layers.js";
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
    if (beams.value.length > 0) litBeam.value = beamAt(beams.value, viewport.value, at);
  });
}

/** What the present tool does with a press at a pixel. A drag that has no other meaning pans. */
export function press(at: Pixel, reach: number, keys: { shiftKey: boolean; altKey: boolean }): Gesture {
  const hit = hitAt(at, reach);
  if (tool.value === "erase") return panning(at, () => hit && remove([hit.item]));
  if (tool.value === "side") return panning(at, () => hit && switchSide(hit));
  if (tool.value === "select" && keys.shiftKey) return boxing(at, hit);
  if (tool.value === "box" && !(hit && includesItem(selection.value, hit.item))) return boxing(at, hit);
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
  return (
    pickHandle(maze.value, items, viewport.value, at, reach) ??
    pickStretch(maze.value, items, viewport.value, at, stretchReach, selection.value[0])
  );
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

/** A drag adds all that lies in its box to the selection, and a click adds one item or takes it out. */
function boxing(from: Pixel, hit: Hit | undefined): Gesture {
  const before = selection.value;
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

/** A drag draws one segment, and clicks draw a chain of them. */
function drawing(from: Pixel): Gesture {
  const pressed = snapped(from);
  const end = () => {
    anchor.value = crosshair.value = undefined;
  };
  return {
    click: () => extendChain(pressed),
    drag(to) {
      anchor.value ??= pressed;
      crosshair.value = snapped(to);
    },
    drop(at) {
      extendChain(snapped(at));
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
