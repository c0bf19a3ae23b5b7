import { quote } from "../../errors/quote.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Draft } from "../draft.js";
import { readLegend } from "../grid/legend.js";
import { MirrorList, type Vertex } from "../mirror-list.js";
import type { FileOptions, ReadWarning } from "../types.js";
import { warning } from "../warning.js";
import { POINT_COLUMNS, readGroups } from "./groups.js";
import { groupingOf } from "./rings.js";

/** Reads two numbers to a line as the points of polygons, or four to a line as segments. All are mirrors. */
export function readShapeTable(text: string, reader: NumberReader, options: FileOptions): Draft {
  const { groups, columns } = readGroups(text, reader, /\d\s*=/.test(options.legend ?? ""));
  const noun = columns === POINT_COLUMNS ? "points" : "segments";
  const mirrors = new MirrorList<number>(reader, (line, index) => ({ path: `${noun}[${index}]`, line }));
  const vertices = groups.flat();
  if (columns !== POINT_COLUMNS) {
    for (let i = 0; i < vertices.length; i += 2) mirrors.addLine(vertices.slice(i, i + 2));
    return { ...mirrors.draft(), warnings: legendWarnings(vertices, options) };
  }
  const points = groups.map((group) => group.map(({ point }) => point));
  const grouping = options.rings === undefined && reader.compute("", () => groupingOf(points, reader.limits));
  if (groups.length > 1 && (options.rings || grouping === "rings")) {
    for (const group of groups) {
      if (group.length === 2) mirrors.addLine(group);
      else mirrors.addPolygon(group, () => ({ path: "", line: group[0].origin }));
    }
    return mirrors.draft();
  }
  mirrors.addPolygon(vertices, () => ({ path: "" }));
  if (grouping !== "doubtful") return mirrors.draft();
  const problem = `the points stand in ${groups.length} groups, which are joined into one polygon`;
  const cure = { advice: "if each is a shape of its own, part them", values: { rings: true } };
  return {
    ...mirrors.draft(),
    warnings: [warning("rings", problem, { path: "", line: groups[1][0].origin }, cure)],
  };
}

/** A matrix of tiles that is four wide is a table too, and is taken for one unless the legend names every tile. */
function legendWarnings(vertices: readonly Vertex<number>[], { legend }: FileOptions): ReadWarning[] {
  if (legend === undefined) return [];
  const given = readLegend(legend);
  const numbers = [...new Set(vertices.flatMap(({ point }) => point.map(String)))];
  const unknown = numbers.find((number) => !given.has(number));
  if (!numbers.some((number) => given.has(number)) || !numbers.every((number) => /^-?\d+$/.test(number)))
    return [];
  const problem = `the legend does not name ${quote(unknown)}, so the rows are read as segments and not as tiles`;
  return [warning("left-out", problem, undefined, "if they are tiles, name each in the legend")];
}
