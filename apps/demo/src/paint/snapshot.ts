import { viewport } from "../state/camera.js";
import { page, theme } from "../state/settings.js";
import { Brush } from "./brush.js";
import { palettes } from "./palette.js";
import { paintScene } from "./scene.js";
import { FONT_FAMILY } from "./surface.js";
import { addSvg, SvgSurface, svgPaint } from "./svg-surface.js";

const MARGIN = 20;
const PNG_SCALE = 2;

/** What the style sheets give a diagram's parts, besides their colours. */
const STYLES = [
  "opacity",
  "overflow",
  "stroke-width",
  "stroke-dasharray",
  "vector-effect",
  "paint-order",
  "font-size",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
];

export function viewAsSvg(): string {
  return new XMLSerializer().serializeToString(picture());
}

export async function viewAsPng(): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(viewAsSvg())}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** The maze as it is framed now, without the editor's marks, and under it any diagrams that are in sight. */
function picture(): SVGElement {
  const palette = palettes[theme.value];
  const round = { "stroke-linecap": "round", "stroke-linejoin": "round" };
  const root = addSvg(undefined, "svg", { "font-family": FONT_FAMILY, ...round });
  addSvg(root, "rect", { width: "100%", height: "100%", ...svgPaint("fill", palette.paper) });
  let [width, height] = [0, 0];
  if (page.value === "maze") {
    ({ width, height } = viewport.value.size);
    paintScene(new Brush(new SvgSurface(addSvg(root, "svg", { width, height })), viewport.value, palette));
  }
  for (const diagram of document.querySelectorAll(".diagram")) {
    const size = { width: diagram.clientWidth, height: diagram.clientHeight };
    const frame = addSvg(root, "svg", { x: MARGIN, y: height + MARGIN, ...size, overflow: "visible" });
    for (const layer of diagram.children) copyStyled(layer, frame);
    width = Math.max(width, size.width + 2 * MARGIN);
    height += size.height + 2 * MARGIN;
  }
  if (height === 0) throw new Error("there is nothing in it");
  for (const [key, value] of Object.entries({ width, height, viewBox: `0 0 ${width} ${height}` })) {
    root.setAttribute(key, `${value}`);
  }
  return root;
}

/** Copies part of a diagram, with what the style sheets say of it written in. */
function copyStyled(source: Element, parent: SVGElement): void {
  const style = getComputedStyle(source);
  const own = [...source.attributes].filter(({ name }) => !/^(class|style|role|aria-|data-)/.test(name));
  const copy = addSvg(parent, source.localName, {
    ...Object.fromEntries(own.map(({ name, value }) => [name, value])),
    ...Object.fromEntries(STYLES.map((name) => [name, style.getPropertyValue(name)])),
    ...(source.children.length === 0 && {
      ...svgPaint("fill", style.fill, Number(style.fillOpacity)),
      ...svgPaint("stroke", style.stroke, Number(style.strokeOpacity)),
    }),
  });
  if (source.localName === "text") copy.textContent = source.textContent;
  for (const child of source.children) copyStyled(child, copy);
}
