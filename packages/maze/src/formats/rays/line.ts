import { MazeError } from "../../errors/maze-error.js";
import { readDirection } from "../../model/directions.js";
import type { LatticeName, Ray } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { withPositions } from "../json/locate.js";
import { parseJson } from "../json/parse.js";
import { readRay } from "../maze-file/lights.js";
import { splitCells } from "../table/cells.js";
import {
  type Header,
  inOrder,
  isRemark,
  RAY_COLUMNS,
  readHeader,
  readRow,
  withoutRemark,
} from "../table/rows.js";

const NO_HEADER = /* @__PURE__ */ inOrder(RAY_COLUMNS);
/** The commonest line: four plain numbers, with one space or one comma between. No group of thousands fits. */
const PLAIN_ROW = /* @__PURE__ */ plainRow();

function plainRow(): RegExp {
  const number = String.raw`(?!0\d)(-?\d+(?:[./]\d+)?)`;
  return new RegExp(`^${number}([ ,])${number}\\2${number}\\2${number}$`);
}

/** The ray or the header on one line of a rays file; undefined for a blank line or a comment. */
export function readRayLine(
  line: string,
  header: Header | undefined,
  lattice: LatticeName,
  reader: NumberReader,
): Ray<Exact> | Header | undefined {
  const plain = (header === undefined || isInOrder(header)) && PLAIN_ROW.exec(line);
  if (plain) {
    return {
      start: [reader.number(plain[1], "x"), reader.number(plain[3], "y")],
      direction: [reader.number(plain[4], "dx"), reader.number(plain[5], "dy")],
    };
  }
  if (isRemark(line)) return undefined;
  if (/^\s*\{/.test(line)) {
    return withPositions(line, reader.limits, () =>
      readRay(parseJson(line, reader.limits), "", lattice, reader),
    );
  }
  if (/^\s*[[\]]/.test(line)) {
    const cure = "write one ray a line, with no [ ] around";
    throw new MazeError("syntax", "a rays file is not a JSON list", undefined, cure);
  }
  const row = withoutRemark(line);
  const cells = splitCells(row, RAY_COLUMNS.names.length);
  if (cells.length === 0) return undefined;
  if (header === undefined && cells.length === 3 && /(?:deg|°)$/i.test(cells[2])) {
    const start = [reader.number(cells[0], "x"), reader.number(cells[1], "y")] as const;
    return { start, direction: readDirection(cells[2], "direction", lattice, reader) };
  }
  const named = readHeader(cells, RAY_COLUMNS);
  if (named) return named;
  const [x, y, dx, dy] = readRow(cells, row, header ?? NO_HEADER, reader);
  return { start: [x, y], direction: [dx, dy] };
}

function isInOrder({ positions }: Header): boolean {
  return positions.every((position, index) => position === index);
}
