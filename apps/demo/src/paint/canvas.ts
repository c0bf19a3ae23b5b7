import { effect } from "@preact/signals";
import { viewport } from "../state/camera.js";
import { theme } from "../state/settings.js";
import { Brush } from "./brush.js";
import { paintHalos, paintHandles } from "./marks.js";
import { palettes } from "./palette.js";
import { paintScene } from "./scene.js";
import { CanvasSurface } from "./surface.js";

/** Repaints a canvas, at most once a frame, when anything that it shows changes. Returns a way to stop. */
export function keepPainted(canvas: HTMLCanvasElement): () => void {
  const context = canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
  let request = 0;
  let unwatch = () => {};
  const paintAndWatch = () => {
    unwatch();
    let isPainted = false;
    // The effect's first run paints, and so learns what to watch. Its second only asks for a frame.
    unwatch = effect(() => {
      if (isPainted) request = requestAnimationFrame(paintAndWatch);
      else paint(context);
      isPainted = true;
    });
  };
  paintAndWatch();
  return () => {
    cancelAnimationFrame(request);
    unwatch();
  };
}

function paint(context: CanvasRenderingContext2D): void {
  const { canvas } = context;
  const { size } = viewport.value;
  const palette = palettes[theme.value];
  const [width, height] = [
    Math.round(size.width * devicePixelRatio),
    Math.round(size.height * devicePixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  Object.assign(context, { fillStyle: palette.paper, globalAlpha: 1 });
  context.fillRect(0, 0, size.width + 1, size.height + 1);
  const brush = new Brush(new CanvasSurface(context), viewport.value, palette);
  // The legend and the zoom buttons lie over the canvas, and would hide a label.
  const origin = canvas.getBoundingClientRect();
  for (const cover of canvas.parentElement?.querySelectorAll(":scope > :not(canvas)") ?? []) {
    const { x, y, width, height } = cover.getBoundingClientRect();
    brush.reserve([x - origin.x + width / 2, y - origin.y + height / 2], width, height);
  }
  paintScene(brush, paintHalos);
  paintHandles(brush);
}
