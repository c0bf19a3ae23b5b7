import type { Allowance } from "../allowance.js";
import type { Cascade, Inherited } from "./css/cascade.js";
import { isClearColour, isClearOpacity } from "./css/colour.js";
import { type Drawing, type Element, hrefOf } from "./xml/element.js";

/** What an element passes on: its inherited style, and that of each `use` around it, the innermost last. */
export interface PaintContext {
  readonly inherited: Inherited;
  readonly uses: readonly Inherited[];
}

/** What a gradient or a pattern does as paint. A browser takes the fallback colour for one that is broken. */
type Server = "paints" | "paints-by-bounding-box" | "clear" | "broken";

const SERVER = /^url\((.*?)\)(?: (.*))?$/i;
const GRADIENTS = ["linearGradient", "radialGradient"];

/** The address in a value such as `url(#a)`. */
export function addressIn(value: string): string | undefined {
  return SERVER.exec(value)?.[1].replace(/\\(.)/g, "$1");
}

/** Tells whether strokes and fills show, and in what colour. */
export class Painter {
  private readonly drawing: Drawing;
  private readonly cascade: Cascade;
  private readonly allowance: Allowance;
  private readonly servers = new Map<Element, Server>();
  private readonly clearColours = new Map<string, boolean>();

  constructor(drawing: Drawing, cascade: Cascade, allowance: Allowance) {
    this.drawing = drawing;
    this.cascade = cascade;
    this.allowance = allowance;
  }

  /**
   * The colour of a shape's stroke or fill, or the address of its gradient or pattern; undefined if it does not
   * show. `isFlat` tells whether the shape's bounding box has no area.
   */
  colourOf(
    kind: "stroke" | "fill",
    { inherited, uses }: PaintContext,
    isFlat: () => boolean,
  ): string | undefined {
    let [paint, { color }] = [inherited[kind], inherited];
    for (let index = uses.length - 1; paint.startsWith("context-"); index--) {
      if (index < 0) return undefined;
      [paint, { color }] = [uses[index][paint === "context-fill" ? "fill" : "stroke"], uses[index]];
    }
    if (paint === "" || paint === "none") return undefined;
    if (kind === "stroke" && Number.parseFloat(inherited["stroke-width"]) === 0) return undefined;
    if (isClearOpacity(`${kind}-opacity`, inherited[`${kind}-opacity`])) return undefined;
    const address = addressIn(paint);
    if (address !== undefined) {
      const server = this.serverAt(address);
      if (server === "clear") return undefined;
      if (server === "paints" || (server === "paints-by-bounding-box" && !isFlat())) return paint;
      paint = SERVER.exec(paint)?.[2] ?? "none";
    }
    const colour = paint === "currentcolor" ? color : paint;
    return colour === "none" || this.isClear(colour) ? undefined : colour;
  }

  private isClear(colour: string): boolean {
    const isClear = this.clearColours.get(colour) ?? isClearColour(colour);
    this.clearColours.set(colour, isClear);
    return isClear;
  }

  private serverAt(address: string): Server {
    const element = this.drawing.find(address);
    if (element === undefined) return "broken";
    const server = this.servers.get(element) ?? this.readServer(element);
    this.servers.set(element, server);
    return server;
  }

  private readServer(element: Element): Server {
    const isGradient = GRADIENTS.includes(element.name);
    // A gradient or a pattern takes what it lacks from the one that it refers to.
    const templates = new Set<Element>();
    const kinds = isGradient ? GRADIENTS : ["pattern"];
    let next: Element | undefined = element;
    for (
      ;
      next?.isSvg && kinds.includes(next.name) && !templates.has(next);
      next = this.drawing.find(hrefOf(next) ?? "")
    ) {
      this.allowance.spend(4 + next.children.length);
      templates.add(next);
    }
    const attribute = (name: string): string | undefined =>
      [...templates].find(({ attributes }) => name in attributes)?.attributes[name];
    const parts = [...templates]
      .map(({ children }) => children.filter(({ name }) => !isGradient || name === "stop"))
      .find((children) => children.length > 0);
    if (isGradient) {
      if (parts === undefined || parts.every((stop) => this.isClearStop(stop))) return "clear";
    } else if (!parts || !["width", "height"].every((name) => Number.parseFloat(attribute(name) ?? "") > 0)) {
      return "broken";
    }
    const units = attribute(isGradient ? "gradientUnits" : "patternUnits");
    return units === "userSpaceOnUse" ? "paints" : "paints-by-bounding-box";
  }

  private isClearStop(stop: Element): boolean {
    const { inherited, own } = this.cascade.styleInPlace(stop);
    const { "stop-color": colour = "black", "stop-opacity": opacity = "1" } = own;
    if (opacity !== "inherit" && isClearOpacity("stop-opacity", opacity)) return true;
    return this.isClear(colour === "currentcolor" ? inherited.color : colour);
  }
}
