import type { CssNode, ParseOptions, Syntax } from "css-tree";
import { MazeError } from "../../../errors/maze-error.js";
import { libraries } from "../libraries.js";

/** The parser keeps an offset in 24 bits. */
const LONGEST = 2 ** 24 - 1;
/** The parser calls itself for each bracket. */
const DEEPEST = 200;
const SHORT = 2 ** 14;
const MIDDLING = 2 ** 18;
let middlingParser: Syntax | undefined;

/**
 * Parses CSS. At each call, a parser clears buffers as long as the longest text that it has had. So a long
 * text, such as a sheet with a font in it, goes to another parser than the many short ones.
 */
export function parseCss(text: string, options: ParseOptions): CssNode {
  const { fork, parse } = libraries().css;
  if (text.length < SHORT) return parse(text, options);
  if (text.length >= MIDDLING) return fork({}).parse(text, options);
  middlingParser ??= fork({});
  return middlingParser.parse(text, options);
}

export function childrenOf(node: CssNode): CssNode[] {
  return "children" in node && node.children ? node.children.toArray() : [];
}

/** Refuses CSS that is too long or too deeply nested for the parser. */
export function checkSize(text: string): void {
  if (text.length > LONGEST) {
    const cure = "remove the fonts and images that it holds";
    throw new MazeError(
      "limit",
      `a style of more than ${LONGEST} characters cannot be read`,
      undefined,
      cure,
    );
  }
  let depth = 0;
  for (const [bracket] of text.matchAll(/[({)}]/g)) {
    depth = Math.max(0, depth + ("({".includes(bracket) ? 1 : -1));
    if (depth > DEEPEST)
      throw new MazeError("limit", `a style nested more than ${DEEPEST} deep cannot be read`);
  }
}
