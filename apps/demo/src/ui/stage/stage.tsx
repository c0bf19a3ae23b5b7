import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { onKey } from "../../editor/keys.js";
import { followPointers } from "../../editor/pointers.js";
import { keepPainted } from "../../paint/canvas.js";
import { stageSize } from "../../state/camera.js";
import { hover, tool } from "../../state/editor.js";
import { useSize } from "../use-size.js";
import { Legend } from "./legend.js";
import { Hint, Toolbar, ViewControls } from "./toolbar.js";

export function Stage(): JSX.Element {
  const ref = useRef<HTMLCanvasElement>(null);
  useSize(ref, stageSize);
  useLayoutEffect(() => {
    const canvas = ref.current as HTMLCanvasElement;
    const unmounted = new AbortController();
    followPointers(canvas, unmounted.signal);
    addEventListener("keydown", onKey, { signal: unmounted.signal });
    const stopPainting = keepPainted(canvas);
    const stopCursor = effect(() => {
      const isSelecting = tool.value === "select";
      canvas.style.cursor = hover.value
        ? isSelecting
          ? "move"
          : "pointer"
        : isSelecting
          ? "grab"
          : "crosshair";
    });
    return () => {
      unmounted.abort();
      stopPainting();
      stopCursor();
    };
  }, []);
  return (
    <section class="stage" aria-label="Editor">
      <Toolbar />
      <div class="drawing">
        <canvas
          ref={ref}
          tabIndex={0}
          aria-label="The maze. N selects the next item and the arrows move it; Help lists every key."
        />
        <Legend />
        <ViewControls />
      </div>
      <Hint />
    </section>
  );
}
