import { limitError } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Allowance } from "../allowance.js";
import { tooManySegments } from "../draft.js";
import type { FileOptions } from "../types.js";
import { boundsOfFrame, contains } from "./bounds.js";
import { Clipping } from "./clipping.js";
import type { ConditionalAttributes } from "./conditions.js";
import { Cascade, type OwnStyle } from "./css/cascade.js";
import { isClearOpacity } from "./css/colour.js";
import type { StyleSheets } from "./css/sheets.js";
import { type Figure, groupFigure, shapeWith } from "./figure.js";
import { IDENTITY, translation } from "./matrix.js";
import { MOST_PAGES } from "./page.js";
import { Painter } from "./paint.js";
import { placementOf } from "./placement.js";
import { type ShapeContext, ShapeReader } from "./shape-reader.js";
import { geometryOf, SHAPES } from "./shapes.js";
import { readLength } from "./values.js";
import type { Viewer } from "./viewer.js";
import { nestedViewport, rootViewport } from "./viewport.js";
import { type Drawing, type Element, hrefOf } from "./xml/element.js";
import { deepestIn } from "./xml/parse.js";

/** What every walk through one drawing shares. */
export interface Source {
  readonly drawing: Drawing;
  readonly sheets: StyleSheets;
  readonly conditions: ConditionalAttributes;
  readonly allowance: Allowance;
  readonly reader: NumberReader;
  readonly options: FileOptions;
  /** Elements that are no part of the maze, whatever the options say. */
  readonly excluded: ReadonlySet<Element>;
}

/** What an element takes from those around it. */
interface Context extends ShapeContext {
  /** The innermost element around it that a `use` shows. */
  readonly copied: Element | undefined;
  readonly depth: number;
}

/** Any other element is not drawn where it stands, as `defs` is not, or has no outline, as `text` has none. */
const CONTAINERS = ["svg", "g", "a", "switch", "use"];
const VALUES_PER_VISIT = 4;
/** An element that is read again in another style takes the time of this many values, though the file has it once. */
const VALUES_PER_REVISIT = 64;

/** Finds what a drawing shows to one viewer. */
export class Walk {
  readonly shapes: ShapeReader;
  /** The elements of which a browser may hide a part, each with what hides it. */
  readonly clipped = new Map<Element, string>();
  /** The elements that a style sheet animates. */
  readonly animated = new Set<Element>();
  private readonly source: Source;
  private readonly viewer: Viewer;
  private readonly cascade: Cascade;
  private readonly clipping: Clipping;
  private readonly visited = new Set<Element>();
  /** For each element that a `use` refers to, its figure in each context so far. */
  private readonly copies = new Map<Element, Map<string, Figure | undefined>>();

  /** With `strokesLines`, a line counts even if the file says nothing of its stroke. */
  constructor(source: Source, viewer: Viewer, strokesLines: boolean) {
    const { drawing, sheets, allowance, reader, options } = source;
    this.source = source;
    this.viewer = viewer;
    const { registered } = sheets;
    this.cascade = new Cascade(sheets, viewer, { allowance, deepest: deepestIn(reader.limits), registered });
    this.clipping = new Clipping(drawing, reader);
    this.shapes = new ShapeReader(
      new Painter(drawing, this.cascade, allowance),
      reader,
      options,
      strokesLines,
    );
  }

  run(): Figure | undefined {
    return this.visit(this.source.drawing.root, {
      inherited: this.cascade.initial,
      uses: [],
      size: [undefined, undefined],
      isWall: false,
      isKept: this.shapes.kept.names.length === 0,
      copied: undefined,
      depth: 0,
    });
  }

  /** `use` is the element that refers to this one, if any does. */
  private visit(element: Element, outer: Context, use?: Element): Figure | undefined {
    const { drawing, allowance, conditions, excluded } = this.source;
    const { name } = element;
    return drawing.within(element, () => {
      allowance.spend(this.costOf(element));
      const isDrawn = SHAPES.includes(name) || CONTAINERS.includes(name) || (name === "symbol" && use);
      if (!isDrawn || !element.isSvg || excluded.has(element) || !conditions.allow(element, this.viewer))
        return undefined;
      const { inherited, own } = this.cascade.styleOf(element, outer.inherited, outer.copied);
      if (this.shapes.ignored.hasElement(element) || isRemoved(element, own)) return undefined;
      const context: Context = {
        ...outer,
        inherited,
        isWall: this.shapes.walls.hasElement(element) || outer.isWall,
        isKept: this.shapes.kept.hasElement(element) || outer.isKept,
        depth: outer.depth + 1,
      };
      const content = this.contentOf(element, own, context, use);
      return content && this.placed(content, element, own, context);
    });
  }

  private costOf(element: Element): number {
    const { attributes } = element;
    let length = 0;
    for (const name in attributes) length += attributes[name]?.length ?? 0;
    if (this.visited.has(element)) return VALUES_PER_REVISIT + length;
    this.visited.add(element);
    return VALUES_PER_VISIT + length / 16;
  }

  private contentOf(element: Element, own: OwnStyle, context: Context, use?: Element): Figure | undefined {
    const { name } = element;
    if (SHAPES.includes(name)) return this.shapes.read(element, own, context);
    if (name === "use") return this.visitReferenced(element, own, context);
    if ((name !== "svg" && name !== "symbol") || hasNoBox(element, own))
      return this.visitChildren(element, context);
    const { reader } = this.source;
    if (context.depth === 1)
      return this.visitChildren(element, { ...context, size: rootViewport(element, reader).size });

    const { size, matrix, frame } = nestedViewport(element, use, context.size, reader);
    const clips = !/^(?:visible|auto)/.test(own.overflow ?? "hidden");
    if (clips && frame.size.some((length) => length?.sign() === 0)) return undefined;
    const content = this.visitChildren(element, { ...context, size });
    const figure = content && groupFigure([content], matrix);
    const window = boundsOfFrame(frame);
    if (clips && figure?.segments && window && !contains(window, figure.bounds))
      this.clipped.set(element, "viewport");
    return figure;
  }

  private visitChildren({ name, children }: Element, context: Context): Figure | undefined {
    const { conditions, reader, drawing } = this.source;
    const { limits } = reader;
    let shown = children;
    if (name === "switch") {
      const chosen = children.find((child) => child.isSvg && conditions.allow(child, this.viewer));
      shown = chosen ? [chosen] : [];
    }
    const parts: Figure[] = [];
    let segments = 0;
    for (const child of shown) {
      // A link cannot hold a link.
      const part = name === "a" && child.name === "a" ? undefined : this.visit(child, context);
      if (part === undefined) continue;
      // Pages may yet be left out, so the limit is held to exactly later on.
      if (segments + part.segments > limits.maxSegments + 4 * MOST_PAGES) {
        const { element } = shapeWith(part, "segments", Math.max(0, limits.maxSegments - segments));
        throw tooManySegments(limits, drawing.placeOf(element));
      }
      segments += part.segments;
      parts.push(part);
    }
    return groupFigure(parts);
  }

  private visitReferenced(use: Element, own: OwnStyle, context: Context): Figure | undefined {
    const { drawing, reader, allowance } = this.source;
    const reference = hrefOf(use) ?? "";
    const target = drawing.find(reference);
    if (target === undefined) {
      const problem = `this refers to ${quote(reference)}, which is not in the file`;
      throw new MazeError("unsupported-object", problem, undefined, "copy the shape into the file");
    }
    const deepest = deepestIn(reader.limits);
    if (context.depth > deepest)
      throw limitError("maxDepth", `references go more than ${deepest} deep, or in a circle`);

    const uses = hasNoBox(use, own) ? context.uses : [...context.uses, context.inherited];
    const inner = { ...context, copied: target, uses };
    const key = keyOf(inner, use);
    allowance.spend(key.length / 32);
    const copies = this.copies.get(target) ?? new Map<string, Figure | undefined>();
    this.copies.set(target, copies);
    if (!copies.has(key)) copies.set(key, this.visit(target, inner, use));
    const figure = copies.get(key);
    if (!figure?.segments || hasNoBox(use, own)) return figure;
    const [x, y] = (["x", "y"] as const).map(
      (name, axis) => readLength(geometryOf(use, own, name), name, context.size[axis], reader) ?? ZERO,
    );
    return groupFigure([figure], translation([x, y]));
  }

  /** An element's content under its transform. A transform matters only where it has segments to move. */
  private placed(content: Figure, element: Element, own: OwnStyle, { size }: Context): Figure | undefined {
    if (content.segments === 0 || hasNoBox(element, own)) return content;
    const { reader, options } = this.source;
    const hider = this.clipping.whatHides(own, content.bounds, size);
    if (hider) this.clipped.set(element, hider);
    if ((own["animation-name"] ?? own.animation ?? "none") !== "none") this.animated.add(element);
    const matrix = placementOf(element, own, content, size, reader, options.roundAngles === true);
    return matrix === IDENTITY ? content : groupFigure([content], matrix);
  }
}

/** It is the same for two `use` elements only if they give their target the same figure. */
function keyOf({ inherited, uses, size, isWall, isKept, depth }: Context, { attributes }: Element): string {
  const { variables, ...properties } = inherited;
  // Paint such as `context-fill` is that of the innermost `use`, which may in turn take it from the next.
  const furthest = uses.findLastIndex(({ fill, stroke }) => !(fill + stroke).includes("context-"));
  const contexts = uses
    .slice(Math.max(0, furthest))
    .flatMap(({ fill, stroke, color }) => [fill, stroke, color]);
  const { width, height } = attributes;
  return [
    variables.key,
    ...Object.values(properties),
    ...contexts,
    size,
    width,
    height,
    isWall,
    isKept,
    depth,
  ].join("|");
}

/** With `display: contents`, a group shows what it holds, and has no transform, opacity or viewport of its own. */
function hasNoBox({ parent }: Element, { display }: OwnStyle): boolean {
  return display === "contents" && parent !== undefined;
}

/** Whether nothing of an element shows, whatever those within it say. */
function isRemoved(element: Element, own: OwnStyle): boolean {
  const { display, opacity = "1" } = own;
  if (hasNoBox(element, own)) return !["g", "svg", "use"].includes(element.name);
  if (own["content-visibility"] === "hidden" && !SHAPES.includes(element.name)) return true;
  return display === "none" || (opacity !== "inherit" && isClearOpacity("opacity", opacity));
}
