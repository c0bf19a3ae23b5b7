import { batch, computed, signal } from "@preact/signals";
import type { Draft } from "../editor/edits.js";
import { restored } from "../keeping/storage.js";
import type { View } from "../keeping/view.js";
import { type ExactPoint, nearbyPoint } from "../numbers/exact.js";
import { centredOn, extentOf, firstLook, fitAll, refitted } from "../view/framing.js";
import { type Camera, FURTHEST_ZOOM, type Pixel, type Size, Viewport } from "../view/viewport.js";
import { history, maze } from "./document.js";
import { isEqual } from "./equal.js";

/** A point nearer than this to the edge of the canvas lies among the axes' numbers. */
const EDGE_PIXELS = 20;

export const stageSize = signal<Size>({ width: 800, height: 600 });

/** Chooses the camera for a stage of any size. After a pan or a zoom the size no longer matters. */
type Framing = (size: Size) => Camera;

function framingOf(subject: Draft, { camera, size: seenAt }: Partial<View> = {}): Framing {
  if (!camera) return (size) => firstLook(subject, size);
  return (size) => (seenAt ? refitted(camera, seenAt, size) : camera);
}

const framing = signal(framingOf(maze.peek(), restored));

/** Goes up each time the user zooms or fits the maze. */
export const zoomCount = signal(0);

const camera = computed(() => framing.value(stageSize.value));
const openingCamera = computed(() => firstLook(history.value.present, stageSize.value));

/** The camera to save or to put in a link; undefined if the maze would open with it anyway. */
export const cameraToKeep = computed(() =>
  isEqual(camera.value, openingCamera.value) ? undefined : camera.value,
);

const lattice = computed(() => maze.value.lattice);
const yDown = computed(() => maze.value.yDown);

export const viewport = computed(
  () => new Viewport(camera.value, stageSize.value, { lattice: lattice.value, yDown: yDown.value }),
);

/** Shows the present maze with a view's camera, or else as it opens. */
export function frame(view?: View): void {
  framing.value = framingOf(maze.value, view);
}

export function fit(): void {
  const subject = maze.value;
  batch(() => {
    framing.value = (size) => fitAll(subject, size);
    zoomCount.value++;
  });
}

/** Shows all of some points, in place of the maze. */
export function fitPoints(points: readonly ExactPoint[]): void {
  setCamera(centredOn(extentOf(points, lattice.peek()), stageSize.peek()));
}

function setCamera(next: Camera): void {
  framing.value = () => next;
}

export function pan(by: Pixel): void {
  setCamera(viewport.value.panned(by));
}

export function zoom(doublings: number, anchor?: Pixel): void {
  const next = viewport.value.zoomed(doublings, anchor);
  if (Math.abs(next.zoom) >= FURTHEST_ZOOM) return;
  batch(() => {
    setCamera(next);
    zoomCount.value++;
  });
}

/** Centres the view on a point, if it is out of sight or at the very edge. */
export function reveal(point: ExactPoint): void {
  const { zoom } = camera.peek();
  if (!viewport.peek().shows(point, EDGE_PIXELS)) setCamera({ centre: nearbyPoint(point, zoom), zoom });
}

/** Goes to the first of some points, unless one of them is in sight already. */
export function revealAny(points: readonly ExactPoint[]): void {
  if (points.length > 0 && !points.some((point) => viewport.peek().shows(point, EDGE_PIXELS)))
    reveal(points[0]);
}
