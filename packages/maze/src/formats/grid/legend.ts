import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Side } from "../../model/maze.js";

/** What a character of a grid stands for. */
export interface Cell {
  /** The faces of the solid block that fills the cell. */
  readonly block?: Side;
  /** Both sides of the diagonal that the character looks like. */
  readonly diagonal?: Side;
  readonly isStart?: boolean;
  readonly isTarget?: boolean;
}

/** The direction of each arrow, with rows counted downwards. */
export const ARROWS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ">": [1, 0],
  "<": [-1, 0],
  "^": [0, -1],
  v: [0, 1],
};

const USUAL = { empty: ". ", mirror: "/\\#", start: "><^vSX@", target: "xT" };
const WORDS = ["empty", "mirror", "wall", "start", "target"];
const PLACE = { path: "legend" };
const FORM = 'write it as "#=wall,X=start+target", with the words empty, mirror, wall, start and target';

/** The usual legend, changed by one such as `#=wall,X=start+target`. */
export function readLegend(text = ""): Map<string, Cell> {
  const given = new Map<string, Cell>();
  // The character may itself be a comma, a space or an equals sign.
  const entry = /(?:\s*(\S)\s*| )=([a-z+\s]+)(?:,|$)/iuy;
  while (/\S/.test(text.slice(entry.lastIndex))) {
    const rest = text.slice(entry.lastIndex);
    const match = entry.exec(text);
    if (!match)
      throw new MazeError("bad-value", `the legend cannot be read from ${quote(rest)}`, PLACE, FORM);
    const [, character = " ", words] = match;
    if (given.has(character)) {
      throw new MazeError(
        "duplicate-key",
        `the legend has ${quote(character)} twice`,
        PLACE,
        "keep only one",
      );
    }
    given.set(character, cellOf(character, words));
  }
  const usual = Object.entries(USUAL).flatMap(([word, characters]) =>
    Array.from(characters, (character) => [character, cellOf(character, word)] as const),
  );
  return new Map([...usual, ...given]);
}

function cellOf(character: string, meaning: string): Cell {
  const words = meaning.split("+").map((word) => word.trim().toLowerCase());
  const unknown = words.find((word) => !WORDS.includes(word));
  if (unknown !== undefined)
    throw new MazeError("bad-value", `a legend has no word ${quote(unknown)}`, PLACE, FORM);
  const side = words.find((word): word is Side => word === "mirror" || word === "wall");
  if (words.length > 1 && (side || words.includes("empty"))) {
    const problem = `${quote(character)} cannot be ${quote(meaning)}`;
    throw new MazeError("bad-value", problem, PLACE, "only start and target go together");
  }
  if (side) return character === "/" || character === "\\" ? { diagonal: side } : { block: side };
  return { isStart: words.includes("start"), isTarget: words.includes("target") };
}

/** Whether the legend gives a meaning to every character of a text. */
export function fitsLegend(text: string, legend: string): boolean {
  const cells = readLegend(legend);
  for (const character of text) {
    if (!cells.has(character) && character !== "\n" && character !== "\r") return false;
  }
  return true;
}

/** What a character stands for, in plain words. */
export function meaningOf(character: string, { block, diagonal, isStart, isTarget }: Cell): string {
  if (block || diagonal) return block ? `${block} block` : `diagonal ${diagonal}`;
  const start = isStart && (ARROWS[character] ? "ray" : "start");
  return [start, isTarget && "target"].filter(Boolean).join(" and ") || "empty";
}
