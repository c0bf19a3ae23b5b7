import type { Segment, Side } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import { SHORT_DIGITS, shortNumeral } from "../../numbers/short-numeral.js";
import { tooManySegments } from "../draft.js";
import type { Scanner } from "../json/scanner.js";

/** A list of segments that needs no further reading. */
export class CleanSegments {
  readonly segments: Segment<Exact>[] = [];
  /** Those that name one side, and that as a mirror. A glued segment may not. */
  readonly withOneMirror = new Set<number>();
}

const SEGMENT = /* @__PURE__ */ segmentPattern();
const REST_OF_NUMBER = /[\d./]*/y;
const INTEGER = /-?\d+(?![\d./])/y;
const LEFT_WALL = /"left"\s*:\s*"wall/;
const RIGHT_WALL = /"right"\s*:\s*"wall/;
const ONE_MIRROR = /^[^:]*:\s*"mirror"[^:]*$/;
/** A side takes at least the characters of `,"left":"wall"`. */
const SIDE_LENGTH = 14;
/** The codes from this to that of "9" are those of `-./0123456789`, which a match has only in its numbers. */
const MINUS = 45;
const DIGIT_NINE = 57;

/** One segment, with the "[" or "," before it. */
function segmentPattern(): RegExp {
  const digits = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+|/[1-9]\d*)?`;
  const number = String.raw`\s*(?:"${digits}"|${digits})\s*`;
  const point = String.raw`\s*:\s*\[${number},${number}\]\s*`;
  const side = (name: string): string => String.raw`(?:,\s*"${name}"\s*:\s*"(?:mirror|wall)"\s*)?`;
  const members = String.raw`\s*"from"${point},\s*"to"${point}${side("left")}${side("right")}`;
  return new RegExp(String.raw`[[,]\s*\{${members}\}\s*(?=[,\]])`, "y");
}

/**
 * A shortcut for a maze file's `segments` as programs write them: integers, decimals and fractions, and keys
 * in the usual order. A pattern checks each segment at native speed, and the numbers are then picked out
 * of the text, so nothing is allocated but the segment. Any other list is left to the parser, which gives
 * the same segments.
 */
export function readCleanSegments(scanner: Scanner, reader: NumberReader): CleanSegments | undefined {
  const { text, trail } = scanner;
  const { limits } = reader;
  if (trail.length !== 1 || trail[0] !== "segments" || text[scanner.offset] !== "[" || limits.maxDepth < 4) {
    return undefined;
  }
  const clean = new CleanSegments();
  const { segments } = clean;
  const picker = new Picker(text, reader);
  let start = scanner.offset;
  while (text[start] !== "]") {
    SEGMENT.lastIndex = start;
    // No number in a shorter match can pass the limit, so none of them needs a path for an error.
    if (!SEGMENT.test(text) || SEGMENT.lastIndex - start > limits.maxDigits) return undefined;
    if (segments.length >= limits.maxSegments)
      throw tooManySegments(limits, { path: `segments[${segments.length}]` });
    picker.offset = start + '{"from":['.length;
    start = SEGMENT.lastIndex;
    segments.push({
      from: [picker.number(), picker.number()],
      to: [picker.number(), picker.number()],
      left: picker.side(LEFT_WALL, start),
      right: picker.side(RIGHT_WALL, start),
    });
    if (picker.namesOneMirror(start)) clean.withOneMirror.add(segments.length - 1);
  }
  scanner.offset = start + 1;
  return clean;
}

/** Picks the parts out of a segment that has matched the pattern. */
class Picker {
  offset = 0;
  private readonly text: string;
  private readonly reader: NumberReader;

  constructor(text: string, reader: NumberReader) {
    this.text = text;
    this.reader = reader;
  }

  number(): Exact {
    const { text } = this;
    let start = this.offset;
    let code = text.charCodeAt(start);
    while (code < MINUS || code > DIGIT_NINE) code = text.charCodeAt(++start);
    let end = start;
    while (code >= MINUS && code <= DIGIT_NINE && end - start <= SHORT_DIGITS) code = text.charCodeAt(++end);
    this.offset = end;
    return (end - start <= SHORT_DIGITS && shortNumeral(text, start, end)) || this.longNumber(start);
  }

  /** Looks between the last number and `end`. */
  side(wall: RegExp, end: number): Side {
    return end - this.offset >= SIDE_LENGTH && wall.test(this.text.slice(this.offset, end))
      ? "wall"
      : "mirror";
  }

  namesOneMirror(end: number): boolean {
    return end - this.offset >= SIDE_LENGTH && ONE_MIRROR.test(this.text.slice(this.offset, end));
  }

  private longNumber(start: number): Exact {
    INTEGER.lastIndex = start;
    if (INTEGER.test(this.text)) {
      this.offset = INTEGER.lastIndex;
      return new Rational(BigInt(this.text.slice(start, this.offset)));
    }
    REST_OF_NUMBER.lastIndex = this.offset;
    REST_OF_NUMBER.test(this.text);
    this.offset = REST_OF_NUMBER.lastIndex;
    return this.reader.number(this.text.slice(start, this.offset), "");
  }
}
