import { MazeError, type Place } from "../errors/maze-error.js";
import type { Segment } from "../model/maze.js";
import type { Exact } from "../numbers/exact.js";
import type { NumberReader } from "../numbers/number-reader.js";
import { type Point, samePoint } from "../numbers/vector.js";
import { type Draft, PLAIN, SegmentList } from "./draft.js";

/** A point, and the part of the input that it came from. */
export interface Vertex<Origin> {
  readonly point: Point<Exact>;
  readonly origin: Origin;
}

/** Collects polygons and open lines as two-sided mirrors. Each segment is placed at its first point. */
export class MirrorList<Origin> {
  private readonly list: SegmentList<Origin>;
  private readonly reader: NumberReader;
  private hasOnlyPolygons = true;

  constructor(reader: NumberReader, locate: (origin: Origin, index: number) => Place) {
    this.reader = reader;
    this.list = new SegmentList(reader.limits, locate);
  }

  get isEmpty(): boolean {
    return this.list.segments.length === 0;
  }

  /** Listing the first point again is optional. `place` gives that of an error about the whole polygon. */
  addPolygon(vertices: readonly Vertex<Origin>[], place: () => Place): void {
    const isClosed =
      vertices.length > 1 &&
      this.reader.compute("", () => samePoint(vertices[0].point, vertices[vertices.length - 1].point));
    const count = vertices.length - Number(isClosed);
    if (count < 3) {
      const problem = `a polygon needs 3 or more points, but this has ${count}`;
      throw new MazeError("bad-value", problem, place(), "give a lone mirror as a segment");
    }
    for (let i = 0; i < count; i++) {
      const { point, origin } = vertices[i];
      this.list.add(
        { from: point, to: vertices[(i + 1) % count].point, left: "mirror", right: "mirror" },
        origin,
      );
    }
  }

  addLine(vertices: readonly Vertex<Origin>[]): void {
    for (let i = 1; i < vertices.length; i++) {
      const { point, origin } = vertices[i - 1];
      this.addSegment({ from: point, to: vertices[i].point, left: "mirror", right: "mirror" }, origin);
    }
  }

  addSegment(segment: Segment<Exact>, origin: Origin): void {
    this.hasOnlyPolygons = false;
    this.list.add(segment, origin);
  }

  draft(): Draft {
    return {
      format: this.hasOnlyPolygons ? "points" : "segments",
      maze: { segments: this.list.segments, targets: [], ...PLAIN },
      placeOf: this.list.placeOf(),
    };
  }
}
