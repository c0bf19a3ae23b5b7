import type { Limits } from "../../model/limits.js";
import type { Segment } from "../../model/maze.js";
import { Rational } from "../../model/rational.js";
import { tooManySegments } from "../draft.js";
import type { Scanner } from "../json/scanner.js";

/** A list of segments that needs no further reading. */
export class CleanSegments {
  readonly segments: Segment[] = [];
}

const SEGMENT = /* @__PURE__ */ segmentPattern();

/** One segment, with the "[" or "," before it. It captures four integers, then each side that is a wall. */
function segmentPattern(): RegExp {
  // The lookaheads see to it that an integer has both its quotes or neither.
  const integer = String.raw`\s*(?:"(?=-?\d+")|(?=-?\d+[\s,\]]))(-?(?:0|[1-9]\d*))"?\s*`;
  const point = String.raw`\s*:\s*\[${integer},${integer}\]\s*`;
  const side = (name: string): string => String.raw`(?:,\s*"${name}"\s*:\s*"(?:mirror|(wall))"\s*)?`;
  const members = String.raw`\s*"from"${point},\s*"to"${point}${side("left")}${side("right")}`;
  return new RegExp(String.raw`[[,]\s*\{${members}\}\s*(?=[,\]])`, "y");
}

/**
 * A shortcut for a maze file's `segments` as programs write them: integers, and keys in the usual order.
 * One match a segment runs at native speed before the JIT is warm, and builds no tree. Any other list is
 * left to the parser, which gives the same segments.
 */
export function readCleanSegments(scanner: Scanner, limits: Limits): CleanSegments | undefined {
  const { text, trail } = scanner;
  const { maxDepth, maxDigits, maxSegments } = limits;
  if (trail.length !== 1 || trail[0] !== "segments" || text[scanner.offset] !== "[" || maxDepth < 4) {
    return undefined;
  }
  const clean = new CleanSegments();
  const { segments } = clean;
  SEGMENT.lastIndex = scanner.offset;
  while (text[SEGMENT.lastIndex] !== "]") {
    const match = SEGMENT.exec(text);
    if (match === null || match[0].length > maxDigits) return undefined;
    if (segments.length >= maxSegments)
      throw tooManySegments(limits, { path: `segments[${segments.length}]` });
    segments.push({
      from: [new Rational(BigInt(match[1])), new Rational(BigInt(match[2]))],
      to: [new Rational(BigInt(match[3])), new Rational(BigInt(match[4]))],
      left: match[5] === undefined ? "mirror" : "wall",
      right: match[6] === undefined ? "mirror" : "wall",
    });
  }
  scanner.offset = SEGMENT.lastIndex + 1;
  return clean;
}
