import { pan, viewport, zoom } from "../state/camera.js";
import { crosshair, cursor, hover } from "../state/editor.js";
import type { Pixel } from "../view/viewport.js";
import { type Gesture, panning, pointAt, press } from "./gestures.js";
import { distance } from "./pick.js";

/** Turns the mouse, pen and fingers on a canvas into gestures, until `signal` aborts. */
export function followPointers(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const down = new Map<number, Pixel>();
  let active: { gesture: Gesture; from: Pixel; isDrag: boolean } | undefined;

  const pixelOf = (event: MouseEvent): Pixel => {
    const box = canvas.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };
  const reachOf = (event: PointerEvent) => (event.pointerType === "touch" ? 18 : 9);
  const cancel = () => {
    active?.gesture.cancel?.();
    active = undefined;
  };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => canvas.addEventListener(type, listener, { signal, passive: false });

  on("pointerdown", (event) => {
    const from = pixelOf(event);
    // Taking the focus first enters a half-typed number before the press acts on the maze.
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, from);
    cancel();
    if (down.size > 1) return;
    active = {
      gesture: event.button === 0 ? press(from, reachOf(event), event) : panning(from),
      from,
      isDrag: false,
    };
  });

  on("pointermove", (event) => {
    const at = pixelOf(event);
    const before = down.get(event.pointerId);
    cursor.value = viewport.value.pointAt(at);
    if (!before) return pointAt(at, reachOf(event));
    down.set(event.pointerId, at);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (other) return pinch(other, before, at);
    if (!active) return;
    active.isDrag ||= distance(active.from, at) > reachOf(event) / 2;
    if (active.isDrag) active.gesture.drag(at);
  });

  on("pointerup", (event) => {
    down.delete(event.pointerId);
    if (active?.isDrag) active.gesture.drop?.(pixelOf(event));
    else active?.gesture.click?.();
    active = undefined;
    hover.value = undefined;
  });

  on("pointercancel", (event) => {
    down.delete(event.pointerId);
    cancel();
  });

  on("pointerleave", () => {
    hover.value = crosshair.value = cursor.value = undefined;
  });

  // A key may undo or delete the very thing that is held, so any but a modifier cancels the drag.
  on("keydown", (event) => {
    if (!["Shift", "Control", "Alt", "Meta"].includes(event.key)) cancel();
  });

  on("contextmenu", (event) => event.preventDefault());
  // Otherwise a quick stroke counts as a fling, and the browser swallows the next tap to stop it.
  on("touchmove", (event) => event.preventDefault());

  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 32;
    // A pinch on a touchpad arrives as small turns of the wheel with Control held.
    zoom(Math.max(-1, Math.min(1, -pixels / (event.ctrlKey ? 70 : 350))), pixelOf(event));
  });
}

/** One finger has moved from `before` to `after` while the other stayed still. */
function pinch(still: Pixel, before: Pixel, after: Pixel): void {
  const middle: Pixel = [(still[0] + after[0]) / 2, (still[1] + after[1]) / 2];
  pan([(after[0] - before[0]) / 2, (after[1] - before[1]) / 2]);
  zoom(Math.log2((distance(still, after) + 1) / (distance(still, before) + 1)), middle);
}
