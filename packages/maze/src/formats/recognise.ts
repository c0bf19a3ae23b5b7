import { MazeError } from "../errors/maze-error.js";
import { fitsLegend } from "./grid/legend.js";
import { Scanner } from "./json/scanner.js";
import { looksLikeTable } from "./table/shapes.js";

/** How a text is written. JSON may then hold a maze file, a scene or a list. */
export type Syntax = "json" | "xml" | "link" | "table" | "grid";

/** A grid may start with the ray `<` too, but no letter of these follows it there. */
const XML = /^\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?svg\b|html\b)/i;
/** An address, or the part of a share link after its "#". */
const LINK = /^\s*(?:https?:\/\/|#?XQAA)\S*\s*$/;

/** Tells the syntax from the content alone. */
export function recognise(text: string, legend: string | undefined): Syntax {
  if (!/\S/.test(text)) {
    throw new MazeError("syntax", "the file is empty", undefined, "a maze is a JSON object in { }");
  }
  // A legend may give a meaning to digits and brackets.
  if (legend !== undefined && fitsLegend(text, legend)) return "grid";
  const scanner = new Scanner(text);
  const first = scanner.peek();
  if (first === "{" || first === "[" || text.startsWith("/*", scanner.offset)) return "json";
  if (XML.test(text)) return "xml";
  if (LINK.test(text)) return "link";
  return looksLikeTable(text) ? "table" : "grid";
}
