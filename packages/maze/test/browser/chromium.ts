import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** Starts the browser that the CHROMIUM setting names, or else the one on the PATH. */
export function launchChromium() {
  const { CHROMIUM, PATH = "" } = process.env;
  const executablePath =
    CHROMIUM ??
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
      .find(existsSync);
  if (!executablePath)
    throw new Error("Chromium is not on the PATH; install it, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** An empty SVG document, in the window that the reader takes for the usual one. */
export async function openDrawing(browser) {
  const page = await browser.newPage({
    locale: "en-US",
    colorScheme: "light",
    viewport: { width: 1280, height: 720 },
  });
  await page.goto('data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>');
  return page;
}

// The functions below run in the page, so each stands alone.

/**
 * For each drawing, the straight lines that it shows, as `[x1, y1, x2, y2, isRed]` in the root's units. They come
 * from the browser's computed styles, boxes and matrices, which do not reach into a `use`.
 */
export function computedLines(drawings) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const colourOf = (paint, opacity) => {
    if (paint === "none" || paint.startsWith("context") || Number(opacity) === 0) return undefined;
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = "black";
    canvas.fillStyle = paint;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
    return alpha > 0 ? { isRed: red === 255 && green === 0 && blue === 0 } : undefined;
  };
  const subpathsOf = (shape, style) => {
    const { localName } = shape;
    if (localName === "line")
      return [[1, 2].map((end) => ["x", "y"].map((axis) => shape[axis + end].baseVal.value))];
    if (localName === "rect") {
      const { x, y, width, height } = shape.getBBox();
      const corners = [
        [x, y],
        [x + width, y],
        [x + width, y + height],
        [x, y + height],
        [x, y],
      ];
      return width > 0 && height > 0 ? [corners] : [];
    }
    if (localName !== "path") {
      const points = Array.from(shape.points, ({ x, y }) => [x, y]);
      return [localName === "polygon" ? [...points, ...points.slice(0, 1)] : points];
    }
    // Computed path data is absolute.
    const subpaths = [];
    for (const [, command, list] of style.d.slice("path(".length).matchAll(/([A-Z])([^A-Z"]*)/g)) {
      const [numbers, points] = [list.trim().split(" ").map(Number), subpaths.at(-1)];
      if (command === "M") subpaths.push([numbers]);
      else if (command === "Z") points.push(points[0]) && subpaths.push([points[0]]);
      else if (command === "H") points.push([numbers[0], points.at(-1)[1]]);
      else if (command === "V") points.push([points.at(-1)[0], numbers[0]]);
      else points.push(numbers.slice(-2));
    }
    return subpaths;
  };
  const hasArea = (points) =>
    points.some(([x, y]) =>
      points.some(
        ([u, v]) =>
          Math.abs((x - points[0][0]) * (v - points[0][1]) - (y - points[0][1]) * (u - points[0][0])) > 1e-3,
      ),
    );
  // Chromium keeps boxes for what lies in a group that is not displayed.
  const isDisplayed = (element) =>
    element === null || (getComputedStyle(element).display !== "none" && isDisplayed(element.parentElement));
  const linesOf = (shape, root) => {
    const style = getComputedStyle(shape);
    const isShown =
      shape.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && isDisplayed(shape);
    if (!isShown || shape.closest("defs, symbol, clipPath, mask, marker, pattern")) return [];
    const stroke =
      Number.parseFloat(style.strokeWidth) === 0 ? undefined : colourOf(style.stroke, style.strokeOpacity);
    const colour = stroke ?? colourOf(style.fill, style.fillOpacity);
    const matrix = DOMMatrix.fromMatrix(root.getScreenCTM()).inverse().multiply(shape.getScreenCTM());
    if (!colour || Math.abs(matrix.a * matrix.d - matrix.b * matrix.c) < 1e-9) return [];
    const subpaths = subpathsOf(shape, style);
    return (stroke ? subpaths : subpaths.filter(hasArea).map((points) => [...points, points[0]])).flatMap(
      (points) => {
        const placed = points.map(([x, y]) => matrix.transformPoint({ x, y }));
        return placed
          .slice(1)
          .map((to, i) => [placed[i].x, placed[i].y, to.x, to.y, colour.isRed])
          .filter(([x1, y1, x2, y2]) => Math.hypot(x2 - x1, y2 - y1) > 1e-4);
      },
    );
  };

  return drawings.map((drawing) => {
    const root = new DOMParser().parseFromString(drawing, "image/svg+xml").documentElement;
    document.documentElement.replaceWith(root);
    const shapes = [...root.querySelectorAll("line, polyline, polygon, rect, path")];
    return shapes.filter((shape) => shape.getBBox).flatMap((shape) => linesOf(shape, root));
  });
}

/** For each pair of drawings of one size, how many pixels either paints that are not near any that the other does. */
export async function strayPixels({ pairs, size, reach }) {
  const canvas = new OffscreenCanvas(size, size).getContext("2d", { willReadFrequently: true });
  const paint = async (drawing) => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(drawing)}`;
    await image.decode();
    canvas.clearRect(0, 0, size, size);
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(0, 0, size, size);
    return (x, y) => x >= 0 && x < size && data[4 * (y * size + x) + 3] > 0;
  };
  const steps = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  const results = [];
  for (const pair of pairs) {
    const [one, other] = [await paint(pair[0]), await paint(pair[1])];
    let count = 0;
    for (let y = reach; y < size - reach; y++) {
      for (let x = reach; x < size - reach; x++) {
        if (one(x, y) === other(x, y)) continue;
        const lacking = one(x, y) ? other : one;
        if (!steps.some((dx) => steps.some((dy) => lacking(x + dx, y + dy)))) count++;
      }
    }
    results.push(count);
  }
  return results;
}
