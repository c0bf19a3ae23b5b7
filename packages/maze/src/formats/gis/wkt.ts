import { limitError } from "../../errors/limits.js";
import { MazeError, type Place, placed } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Allowance } from "../allowance.js";
import type { Draft } from "../draft.js";
import { positionOf } from "../text/position.js";
import { Geometries, type Position } from "./geometries.js";

const STRAIGHT =
  "(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|TRIANGLE|TIN|POLYHEDRALSURFACE|GEOMETRYCOLLECTION";
const CURVED = "CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE";
/** A geometry's name and dimensions, after any reference system. */
const TAG = /* @__PURE__ */ new RegExp(
  String.raw`(?:SRID=\d+;\s*)?(?:(${STRAIGHT})|(${CURVED}))\s*(ZM|Z|M)?\s*(?=\(|EMPTY\b)`,
  "iy",
);
/** Spaces, comments, and what a program or a spreadsheet prints round each geometry of a list. */
const BETWEEN = /[\s"',;<>[\]]+|(?:#|\/\/|--).*|(?:wkt|geom|geometry)(?=\W*[\r\n])/iy;
const SPACE = /\s*/y;
const NUMBER = /[-+\u2212]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?=[\s,)])/iy;
const DEEPEST = 500;

export function isWkt(text: string): boolean {
  TAG.lastIndex = endOfGap(text, 0);
  return TAG.test(text);
}

/** Reads the polygons and lines of well-known text, as in OGC's Simple Feature Access: one geometry or several. */
export function readWkt(text: string, reader: NumberReader): Draft {
  return new WktParser(text, reader).read();
}

function endOfGap(text: string, start: number): number {
  let end = start;
  for (BETWEEN.lastIndex = start; BETWEEN.test(text); ) end = BETWEEN.lastIndex;
  return end;
}

class WktParser {
  private readonly text: string;
  private readonly reader: NumberReader;
  private readonly allowance: Allowance;
  /** Each part is placed by its offset. */
  private readonly geometries: Geometries<number>;
  private offset = 0;

  constructor(text: string, reader: NumberReader) {
    this.text = text;
    this.reader = reader;
    this.allowance = new Allowance(reader.limits);
    this.geometries = new Geometries(reader, (offset) => this.place(offset));
  }

  read(): Draft {
    const { text } = this;
    try {
      for (
        this.offset = endOfGap(text, 0);
        this.offset < text.length;
        this.offset = endOfGap(text, this.offset)
      )
        this.geometry(1);
    } catch (error) {
      throw error instanceof MazeError && !error.place?.line ? placed(error, this.place(this.offset)) : error;
    }
    return this.geometries.draft();
  }

  private geometry(depth: number): void {
    const deepest = Math.min(this.reader.limits.maxDepth, DEEPEST);
    if (depth > deepest) throw limitError("maxDepth", `the text is nested more than ${deepest} deep`);
    const start = this.offset;
    const [, straight, curved, dimensions = ""] =
      this.take(TAG) ?? this.unexpected("a geometry such as POLYGON");
    if (curved) {
      const problem = `a ${curved.toUpperCase()} is curved, so it cannot be traced`;
      throw new MazeError("unsupported-object", problem, this.place(start), "replace it by straight lines");
    }
    const { geometries } = this;
    const positions = (): Position<number>[] =>
      this.list(() => this.position(dimensions.toUpperCase() !== "M"));
    const line = (): void => geometries.addLine(positions());
    const ring = (): void => geometries.addRing(positions());
    const polygon = (): unknown => this.list(ring);
    const point = (): void => geometries.addPoint(this.position(false).origin);
    // The points of a MULTIPOINT may each have brackets, or none.
    const bracketedPoint = (): unknown =>
      /[(e]/i.test(this.text.charAt(this.offset)) ? this.list(point) : point();
    const type = straight.toUpperCase();
    if (type === "LINESTRING") line();
    else if (type === "LINEARRING") ring();
    else if (type === "POLYGON" || type === "TRIANGLE") polygon();
    else if (type === "POINT" || type === "MULTIPOINT") this.list(bracketedPoint);
    else if (type === "MULTILINESTRING") this.list(line);
    else if (type === "GEOMETRYCOLLECTION") this.list(() => this.geometry(depth + 1));
    else this.list(polygon);
  }

  /** Items in round brackets with commas between them, or none for the word EMPTY. */
  private list<Item>(item: () => Item): Item[] {
    if (this.take(/EMPTY\b/iy)) return [];
    if (!this.take(/\(/y)) this.unexpected('"("');
    const items = [item()];
    while (this.take(/,/y)) items.push(item());
    if (!this.take(/\)/y)) this.unexpected('"," or ")"');
    return items;
  }

  /** x and y, then perhaps a height and a measure. */
  private position(mayHaveHeight: boolean): Position<number> {
    const origin = this.offset;
    const numbers: Exact[] = [];
    while (numbers.length < 4) {
      const token = this.take(NUMBER);
      if (token === undefined) break;
      numbers.push(this.reader.number(token[0], ""));
    }
    if (numbers.length < 2) this.unexpected("a number");
    return { point: [numbers[0], numbers[1]], height: mayHaveHeight ? numbers[2] : undefined, origin };
  }

  /** What a sticky pattern matches here, if it does. The parser moves past that, and the spaces after it. */
  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (!match) return undefined;
    this.allowance.spend(1);
    SPACE.lastIndex = pattern.lastIndex;
    SPACE.test(this.text);
    this.offset = SPACE.lastIndex;
    return match;
  }

  private unexpected(expected: string): never {
    const rest = /^.*/.exec(this.text.slice(this.offset, this.offset + 30))?.[0];
    if (!rest)
      throw new MazeError(
        "syntax",
        `expected ${expected} in this WKT, but it ends`,
        undefined,
        "it may have been cut short",
      );
    const cure = rest.startsWith("...") ? "it was shortened for printing, so save the whole text" : undefined;
    throw new MazeError(
      "syntax",
      `expected ${expected} in this WKT, but found ${quote(rest)}`,
      undefined,
      cure,
    );
  }

  private place(offset: number): Place {
    return { path: "", ...positionOf(this.text, offset) };
  }
}
