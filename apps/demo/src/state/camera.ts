import { batch, computed, signal } from "@preact/signals";
import type { Draft } from "../editor/edits.js";
import { restored } from "../keeping/storage.js";
import { type ExactPoint, nearbyPoint } from "../numbers/exact.js";
import { firstLook, fitAll } from "../view/framing.js";
import { type Camera, FURTHEST_ZOOM, type Pixel, type Size, Viewport } from "../view/viewport.js";
import { maze } from "./document.js";

export const stageSize = signal<Size>({ width: 800, height: 600 });

/** The camera once someone has panned or zoomed. Until then the view keeps `framed` in its frame. */
export const ownCamera = signal<Camera | undefined>(restored?.camera);
const framed = signal({ maze: maze.peek(), look: firstLook });

const camera = computed(() => ownCamera.value ?? framed.value.look(framed.value.maze, stageSize.value));
const lattice = computed(() => maze.value.lattice);
const yDown = computed(() => maze.value.yDown);

export const viewport = computed(
  () => new Viewport(camera.value, stageSize.value, { lattice: lattice.value, yDown: yDown.value }),
);

export function frame(subject: Draft, look = firstLook): void {
  batch(() => {
    framed.value = { maze: subject, look };
    ownCamera.value = undefined;
  });
}

export function fit(): void {
  frame(maze.value, fitAll);
}

export function pan(by: Pixel): void {
  ownCamera.value = viewport.value.panned(by);
}

export function zoom(doublings: number, anchor?: Pixel): void {
  const next = viewport.value.zoomed(doublings, anchor);
  if (Math.abs(next.zoom) < FURTHEST_ZOOM) ownCamera.value = next;
}

/** Centres the view on a point, if it is out of sight. */
export function reveal(point: ExactPoint): void {
  const { zoom } = camera.peek();
  if (!viewport.peek().shows(point)) ownCamera.value = { centre: nearbyPoint(point, zoom), zoom };
}
