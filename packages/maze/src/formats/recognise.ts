import { MazeError } from "../errors/maze-error.js";
import { isWkt } from "./gis/wkt.js";
import { isCertainlyGrid } from "./grid/layout.js";
import { Scanner } from "./json/scanner.js";
import { looksLikeTable } from "./table/groups.js";

/** How a text is written. JSON may then hold a maze file, a scene, GeoJSON or a list. */
export type Syntax = "json" | "xml" | "link" | "wkt" | "table" | "grid";

/** A grid may start with the ray `<` too, but no letter of these follows it there. */
const XML = /^\s*<(?:\?xml|!--|!DOCTYPE|(?:[\w.-]+:)?svg\b|html\b)/i;
/** An address, or the part of a share link after its "#". */
const LINK = /^\s*(?:https?:\/\/|#?XQAA)\S*\s*$/;
/** A point in square or curly brackets, and then another: they have no list round them. */
const BARE_POINTS = /[[{]\s*[-+.\d][^[\]{}]*[\]}][\s,]*(?:(?:#|\/\/).*\s+){0,9}[[{]/y;
/** A matrix as NumPy prints it, with no commas. */
const PRINTED_MATRIX = /\[{2,3} *[-+.\d][^\s,[\]]*(?: +[-+.\d][^\s,[\]]*)+ *\][\r\n]/y;
/** A round bracket that opens a list of lists, and not a formula or a point. */
const TUPLES = /\((?:\s*[([]){1,9}[^()[\]\r\n]*,/y;

/** Tells the syntax from the content alone. */
export function recognise(text: string, legend: string | undefined): Syntax {
  if (!/\S/.test(text)) {
    throw new MazeError("syntax", "the file is empty", undefined, "a maze is a JSON object in { }");
  }
  if (isCertainlyGrid(text, legend)) return "grid";
  if (isWkt(text)) return "wkt";
  const scanner = new Scanner(text);
  scanner.skipAssignment();
  const first = scanner.peek();
  if (scanner.sees(BARE_POINTS) || scanner.sees(PRINTED_MATRIX)) return "table";
  if (first === "{" || first === "[" || scanner.sees(TUPLES) || scanner.sees(/\/\*/y)) return "json";
  if (XML.test(text)) return "xml";
  if (LINK.test(text)) return "link";
  return looksLikeTable(text) ? "table" : "grid";
}
