import { MazeError, type Place } from "../../errors/maze-error.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { samePoint } from "../../numbers/vector.js";
import type { Draft } from "../draft.js";
import { MirrorList, type Vertex } from "../mirror-list.js";
import type { ReadWarning } from "../types.js";
import { counted, warning } from "../warning.js";

/** A vertex that may also have a height. */
export interface Position<Origin> extends Vertex<Origin> {
  readonly height: Exact | undefined;
}

/** Collects the geometries of WKT or GeoJSON, whose coordinates are taken as those of a plane. */
export class Geometries<Origin> {
  private readonly mirrors: MirrorList<Origin>;
  private readonly locate: (origin: Origin) => Place;
  private readonly points: Origin[] = [];
  private firstHeight: Exact | undefined;
  /** The first position at another height. */
  private offPlane: Origin | undefined;

  constructor(reader: NumberReader, locate: (origin: Origin) => Place) {
    this.mirrors = new MirrorList(reader, locate);
    this.locate = locate;
  }

  addPoint(origin: Origin): void {
    this.points.push(origin);
  }

  addLine(positions: readonly Position<Origin>[]): void {
    if (positions.length === 1)
      throw new MazeError("bad-value", "a line needs 2 or more points", this.locate(positions[0].origin));
    this.mirrors.addLine(this.flattened(positions));
  }

  addRing(positions: readonly Position<Origin>[]): void {
    if (positions.length === 0) return;
    this.mirrors.addPolygon(this.flattened(positions), () => this.locate(positions[0].origin));
  }

  draft(): Draft {
    if (this.mirrors.isEmpty)
      throw new MazeError("bad-value", "this file holds no polygon and no line, so it has no mirror");
    const warnings: ReadWarning[] = [];
    if (this.points.length > 0) {
      const problem = `a point is no mirror, so the maze is without the file's ${counted(this.points.length, "point")}`;
      warnings.push(warning("left-out", problem, this.locate(this.points[0])));
    }
    if (this.offPlane !== undefined) {
      const problem = "the points lie at different heights, and are read as seen from above";
      warnings.push(warning("left-out", problem, this.locate(this.offPlane)));
    }
    return { ...this.mirrors.draft(), warnings };
  }

  /** Without heights, and without a point that repeats the one before it, as these formats allow. */
  private flattened(positions: readonly Position<Origin>[]): Vertex<Origin>[] {
    for (const { height, origin } of positions) {
      this.firstHeight ??= height;
      if (height && this.firstHeight && !height.equals(this.firstHeight)) this.offPlane ??= origin;
    }
    return positions.filter(
      ({ point }, index) => index === 0 || !samePoint(point, positions[index - 1].point),
    );
  }
}
