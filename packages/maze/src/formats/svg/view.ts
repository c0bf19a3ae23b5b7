import type { Segment } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import { type Point, samePoint } from "../../numbers/vector.js";
import { SegmentList } from "../draft.js";
import { type Bounds, boundsOfFrame } from "./bounds.js";
import { type Figure, type PlacedShape, placedShapes } from "./figure.js";
import { apply, IDENTITY } from "./matrix.js";
import { countPages } from "./page.js";
import { PAGE } from "./selection.js";
import type { Viewer } from "./viewer.js";
import { rootViewport } from "./viewport.js";
import { type Source, Walk } from "./walk.js";
import type { Element } from "./xml/element.js";

const VALUES_PER_SHOWING = 4;

/** A drawing as one viewer sees it, in the root's own units. */
export class View {
  readonly walk: Walk;
  readonly figure: Figure | undefined;
  /** Whether lines with no stroke count, because the drawing has nothing else. */
  readonly strokesLines: boolean;
  /** The straight shapes that are in the maze, in the order of the file. */
  readonly shapes: readonly PlacedShape[];
  /** The first of those, if they are pages. */
  readonly pages: readonly PlacedShape[];
  /** The part of the plane that the root shows. */
  readonly window: Bounds | undefined;
  readonly list: SegmentList<Element>;

  constructor(source: Source, viewer: Viewer) {
    const { drawing, reader, allowance } = source;
    this.walk = new Walk(source, viewer, false);
    this.figure = this.walk.run();
    this.strokesLines = this.figure === undefined && this.walk.shapes.unstroked.size > 0;
    if (this.strokesLines) {
      allowance.renew();
      this.walk = new Walk(source, viewer, true);
      this.figure = this.walk.run();
    }
    const { figure } = this;
    allowance.renew();
    if (figure?.segments)
      drawing.within(drawing.root, () => allowance.spend(VALUES_PER_SHOWING * figure.showings));

    const shapes = figure ? drawing.within(drawing.root, () => placedShapes(figure, reader)) : [];
    this.window = figure && boundsOfFrame(rootViewport(drawing.root, reader).frame);
    const pageCount = countPages(shapes, this.window);
    const ignoresPages = this.walk.shapes.ignored.names.includes(PAGE);
    this.pages = ignoresPages ? [] : shapes.slice(0, pageCount);
    this.shapes = ignoresPages ? shapes.slice(pageCount) : shapes;

    this.list = new SegmentList(reader.limits, (element) => drawing.placeOf(element));
    for (const { shape, matrix } of this.shapes) {
      const { element, edges, side } = shape;
      const placed = (point: Point<Exact>): Point<Exact> =>
        matrix === IDENTITY ? point : reader.derivedPoint(apply(matrix, point), "");
      drawing.within(element, () => {
        let [last, lastPlaced]: (Point<Exact> | undefined)[] = [];
        for (const [start, end] of edges) {
          const from = (start === last && lastPlaced) || placed(start);
          [last, lastPlaced] = [end, placed(end)];
          this.list.add({ from, to: lastPlaced, left: side, right: side }, element);
        }
      });
    }
  }

  /** Whether both give the same maze, and leave out as many curves. */
  equals(other: View): boolean {
    const [ours, theirs] = [this.list.segments, other.list.segments];
    return (
      this.figure?.curves === other.figure?.curves &&
      ours.length === theirs.length &&
      ours.every((segment, index) => isSameSegment(segment, theirs[index]))
    );
  }
}

function isSameSegment(a: Segment<Exact>, b: Segment<Exact>): boolean {
  return a.left === b.left && samePoint(a.from, b.from) && samePoint(a.to, b.to);
}
