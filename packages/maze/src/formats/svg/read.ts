import { limitError } from "../../errors/limits.js";
import { MazeError, placed } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Side } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { type Point, samePoint } from "../../numbers/vector.js";
import { Allowance } from "../allowance.js";
import { type Draft, PLAIN, SegmentList } from "../draft.js";
import type { FileOptions } from "../types.js";
import { colourOf, INITIAL_PAINT, inherit, isRemoved, type Paint } from "./paint.js";
import { Selection } from "./selection.js";
import { followShape, SHAPES } from "./shapes.js";
import { Cascade } from "./style.js";
import { apply, compose, IDENTITY, type Matrix, readTransform, translation } from "./transform.js";
import { readLength } from "./values.js";
import { nestedViewport, rootViewport, type Size } from "./viewport.js";
import { DEEPEST, type Drawing, type Element, parseDrawing, placeIn } from "./xml.js";

/** What an element takes from those around it. */
interface Context {
  readonly matrix: Matrix;
  readonly size: Size;
  readonly paint: Paint;
  readonly isWall: boolean;
  readonly depth: number;
}

/** Any other element is not drawn where it stands, as `defs` is not, or has no outline, as `text` has none. */
const CONTAINERS = ["svg", "g", "a", "switch", "use"];

/** Reads the straight shapes that show in an SVG file, in the root's own units, as two-sided mirrors. */
export function readSvg(text: string, reader: NumberReader, options: FileOptions): Draft {
  const list = new SvgWalk(text, reader, options).run();
  if (list.segments.length === 0) {
    const cure = "draw lines, polygons, rectangles or straight paths, with a stroke or a fill";
    throw new MazeError("bad-value", "no straight shape shows in this drawing", undefined, cure);
  }
  return {
    format: "svg",
    maze: { segments: list.segments, targets: [], ...PLAIN, yDown: true },
    placeOf: list.placeOf(),
  };
}

class SvgWalk {
  private readonly text: string;
  private readonly reader: NumberReader;
  private readonly drawing: Drawing;
  private readonly roundAngles: boolean;
  private readonly allowance: Allowance;
  private readonly cascade: Cascade;
  private readonly walls: Selection;
  private readonly ignored: Selection;
  private readonly list: SegmentList<Element>;
  private readonly colours = new Set<string>();

  constructor(text: string, reader: NumberReader, { walls, ignore, roundAngles }: FileOptions) {
    this.text = text;
    this.reader = reader;
    this.drawing = parseDrawing(text, reader.limits);
    this.roundAngles = roundAngles === true;
    this.allowance = new Allowance(reader.limits);
    this.cascade = new Cascade(this.allowance);
    this.walls = new Selection(walls, "walls");
    this.ignored = new Selection(ignore, "ignore");
    this.list = new SegmentList(reader.limits, (element) => placeIn(text, element));
  }

  run(): SegmentList<Element> {
    const { root, sheets } = this.drawing;
    for (const [element, sheet] of sheets) this.within(element, () => this.cascade.addSheet(sheet));
    this.visit(root, {
      matrix: IDENTITY,
      size: [undefined, undefined],
      paint: INITIAL_PAINT,
      isWall: false,
      depth: 0,
    });
    this.walls.checkAllMet(this.colours);
    this.ignored.checkAllMet(this.colours);
    return this.list;
  }

  /** Places at the element any error that has no line yet. */
  private within(element: Element, read: () => void): void {
    try {
      this.reader.compute("", read);
    } catch (error) {
      throw error instanceof MazeError && !error.place?.line
        ? placed(error, placeIn(this.text, element))
        : error;
    }
  }

  /** `use` is the element that refers to this one, if any does. */
  private visit(element: Element, outer: Context, use?: Element): void {
    const { name, attributes } = element;
    const { reader } = this;
    this.within(element, () => {
      // References can show an element any number of times, so each showing pays for the element's text.
      const length = Object.values(attributes).reduce((total, value) => total + (value?.length ?? 0), 0);
      if (!this.allowance.covers(4 + length / 16)) throw this.allowance.error({ path: "" });
      if (!SHAPES.includes(name) && !CONTAINERS.includes(name) && !(name === "symbol" && use)) return;
      const style = this.cascade.styleOf(element);
      if (this.ignored.hasElement(element) || isRemoved(style)) return;
      const paint = inherit(outer.paint, style);
      const isWall = this.walls.hasElement(element) || outer.isWall;
      const isShape = SHAPES.includes(name);
      const side = isShape ? this.sideOf(colourOf(name, paint), isWall) : undefined;
      if (isShape && side === undefined) return;

      const matrix = compose(
        outer.matrix,
        readTransform(attributes.transform, reader, this.roundAngles),
        reader,
      );
      const context = { matrix, size: outer.size, paint, isWall, depth: outer.depth + 1 };
      if (side) this.addShape(element, context, side);
      else if (name === "use") this.visitReferenced(element, context);
      else this.visitChildren(element, context, use);
    });
  }

  private visitChildren(element: Element, context: Context, use: Element | undefined): void {
    const { name, children } = element;
    let inner = context;
    if (name === "svg" || name === "symbol") {
      const { size, matrix } =
        context.depth === 1
          ? rootViewport(element, this.reader)
          : nestedViewport(element, use, context.size, this.reader);
      inner = { ...context, size, matrix: compose(context.matrix, matrix, this.reader) };
    }
    // A switch shows its first child that needs no editor's extension.
    const shown =
      name === "switch"
        ? children.filter(({ attributes }) => !attributes.requiredExtensions).slice(0, 1)
        : children;
    for (const child of shown) this.visit(child, inner);
  }

  private visitReferenced(use: Element, context: Context): void {
    const { reader } = this;
    const reference = use.attributes.href ?? use.attributes["xlink:href"] ?? "";
    const target = reference.startsWith("#") ? this.drawing.byId.get(reference.slice(1)) : undefined;
    if (target === undefined) {
      const problem = `this refers to ${quote(reference)}, which is not in the file`;
      throw new MazeError("unsupported-object", problem, undefined, "copy the shape into the file");
    }
    const deepest = Math.min(reader.limits.maxDepth, DEEPEST);
    if (context.depth > deepest)
      throw limitError("maxDepth", `references go more than ${deepest} deep, or in a circle`);
    const shift = translation([
      readLength(use, "x", context.size[0], reader),
      readLength(use, "y", context.size[1], reader),
    ]);
    this.visit(target, { ...context, matrix: compose(context.matrix, shift, reader) }, use);
  }

  /** Undefined for a shape that does not show, or is to be left out. */
  private sideOf(colour: string | undefined, isWall: boolean): Side | undefined {
    if (colour === undefined) return undefined;
    this.colours.add(colour);
    if (this.ignored.hasColour(colour)) return undefined;
    return this.walls.hasColour(colour) || isWall ? "wall" : "mirror";
  }

  private addShape(element: Element, { matrix, size }: Context, side: Side): void {
    const placedAt = (point: Point<Exact>): Point<Exact> =>
      this.reader.derivedPoint(apply(matrix, point), "");
    let from: Point<Exact>;
    followShape(element, size, this.reader, {
      moveTo: (point) => {
        from = placedAt(point);
      },
      lineTo: (point) => {
        const to = placedAt(point);
        if (!samePoint(from, to)) this.list.add({ from, to, left: side, right: side }, element);
        from = to;
      },
    });
  }
}
