import type { Point } from "@mirror-maze/maze";
import { batch, signal } from "@preact/signals";
import type { Hit } from "../editor/pick.js";
import type { ExactPoint } from "../numbers/exact.js";
import type { Pixel } from "../view/viewport.js";
import { selection } from "./document.js";

export type Tool = "select" | "box" | "mirror" | "wall" | "polygon" | "portal" | "side" | "target" | "erase";

export const tool = signal<Tool>("select");

/** Whether segments may leave the lattice's angles. Their ends still snap to the grid. */
export const isAnyAngle = signal(false);

export const polygonSides = signal(5);

/** The point under the pointer. */
export const cursor = signal<Point>();

/** What a press would act on. */
export const hover = signal<Hit>();

/** The point that a drawing tool is at, moved by the pointer or the arrow keys. */
export const crosshair = signal<ExactPoint>();

/** The first end of the segment being drawn. */
export const anchor = signal<ExactPoint>();

/** Two opposite corners of the box that is being dragged around things. */
export const selectionBox = signal<readonly [Pixel, Pixel]>();

/** Enters what has been typed in the field that has the focus. Leaving the page calls it. */
export const finishEntry = signal<() => void>();

export function takeTool(next: Tool): void {
  batch(() => {
    // What was last drawn is still selected, and must not be among the things that are picked next.
    if (next === "box" && tool.value !== "box") selection.value = [];
    tool.value = next;
    hover.value = crosshair.value = anchor.value = undefined;
  });
}
