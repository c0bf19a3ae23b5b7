import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Side } from "../../model/maze.js";

/** What a symbol of a grid stands for. A symbol is a character, or the number of a tile. */
export interface Cell {
  /** The faces of the solid block that fills the cell. */
  readonly block?: Side;
  /** A diagonal, with both its sides. It `rises` as `/` does. */
  readonly diagonal?: { readonly side: Side; readonly rises: boolean };
  /** A piece of line art: a thin mirror through the centre, or a joint at which such mirrors meet. */
  readonly line?: "across" | "down" | "joint";
  /** A ray that crosses the cell's rising diagonal goes on from that of the other cell with the same symbol. */
  readonly isPortal?: boolean;
  readonly isStart?: boolean;
  /** Of a start that is a ray, with rows counted downwards. */
  readonly direction?: readonly [number, number];
  readonly isTarget?: boolean;
}

export type Legend = ReadonlyMap<string, Cell>;

const ARROWS: Readonly<Record<string, Cell["direction"]>> = {
  ">": [1, 0],
  "<": [-1, 0],
  "^": [0, -1],
  v: [0, 1],
};

/** What each word makes of a symbol. A new kind of cell needs a word here, and a phrase in {@link meaningOf}. */
const WORDS: Readonly<Record<string, (symbol: string) => Cell>> = {
  empty: () => ({}),
  mirror: (symbol) => solid("mirror", symbol),
  wall: (symbol) => solid("wall", symbol),
  start: (symbol) => ({ isStart: true, direction: ARROWS[symbol] }),
  target: () => ({ isTarget: true }),
  portal: () => ({ isPortal: true }),
};
/** The words that may share a cell. */
const POINT_WORDS = ["start", "target"];
const USUAL = { empty: ". ", mirror: "/\\#", start: "><^vSX@", target: "xT" };
const LINE_ART = { "-": "across", "|": "down", "+": "joint" } as const;

/** A symbol, then words or another symbol. Either may itself be a comma, a space or an equals sign. */
const ENTRY = /(?:\s*(-?\d+|\S)\s*| )=(?:\s*(-?\d+|\S)\s*|( )|([a-z+\s]+))(?:,|$)/iuy;
/** An entry with no symbol, which makes the grid repeat along one axis or both. */
const WRAP = /\s*wrap(?:-([xy]))?\s*(?:,|$)/iy;
const PLACE = { path: "legend" };
const FORM =
  'write it as "#=wall,X=start+target,o=/", with the words empty, mirror, wall, start, target and portal or a usual character; the entry "wrap" wraps the grid round';

function solid(side: Side, symbol: string): Cell {
  return symbol === "/" || symbol === "\\" ? { diagonal: { side, rises: symbol === "/" } } : { block: side };
}

/** The meanings that symbols have unless a legend says otherwise. */
export function usualLegend(): Legend {
  const cells = Object.entries(USUAL).flatMap(([word, symbols]) =>
    Array.from(symbols, (symbol) => [symbol, WORDS[word](symbol)] as const),
  );
  const lines = Object.entries(LINE_ART).map(([symbol, line]) => [symbol, { line }] as const);
  return new Map<string, Cell>([...cells, ...lines]);
}

/** The meanings that a legend such as `#=wall,X=start+target,o=/` gives. */
export function readLegend(text = ""): Legend {
  return readEntries(text).given;
}

/** The axes along which a legend wraps its grid round: "x", "y", both or none. */
export function wrappedAxesOf(text = ""): ReadonlySet<string> {
  return readEntries(text).wrapped;
}

function readEntries(text: string): { given: Legend; wrapped: ReadonlySet<string> } {
  const given = new Map<string, Cell>();
  const aliases = new Map<string, string>();
  const wrapped = new Set<string>();
  for (let offset = 0; /\S/.test(text.slice(offset)); offset = Math.max(ENTRY.lastIndex, WRAP.lastIndex)) {
    ENTRY.lastIndex = WRAP.lastIndex = offset;
    const wrap = WRAP.exec(text);
    if (wrap) {
      for (const axis of wrap[1]?.toLowerCase() ?? "xy") wrapped.add(axis);
      continue;
    }
    const match = ENTRY.exec(text);
    if (!match)
      throw new MazeError(
        "bad-value",
        `the legend cannot be read from ${quote(text.slice(offset))}`,
        PLACE,
        FORM,
      );
    const [, symbol = " ", other, space, words] = match;
    if (given.has(symbol) || aliases.has(symbol))
      throw new MazeError("duplicate-key", `the legend has ${quote(symbol)} twice`, PLACE, "keep only one");
    if (words === undefined) aliases.set(symbol, other ?? space);
    else given.set(symbol, cellOf(symbol, words));
  }
  // An alias takes no other alias in place of a usual meaning, so that two symbols can be swapped.
  const meanings = new Map([...usualLegend(), ...given]);
  for (const [symbol, first] of aliases) {
    let other = first;
    for (let steps = 0; !meanings.has(other) && steps < aliases.size; steps++)
      other = aliases.get(other) ?? other;
    const cell = meanings.get(other);
    if (cell === undefined)
      throw new MazeError(
        "bad-value",
        `${quote(symbol)} is to mean what ${quote(other)} does, which has no meaning`,
        PLACE,
        FORM,
      );
    given.set(symbol, cell);
  }
  return { given, wrapped };
}

function cellOf(symbol: string, meaning: string): Cell {
  const words = meaning.split("+").map((word) => word.trim().toLowerCase());
  const unknown = words.find((word) => !Object.hasOwn(WORDS, word));
  if (unknown !== undefined)
    throw new MazeError("bad-value", `a legend has no word ${quote(unknown)}`, PLACE, FORM);
  if (words.length > 1 && !words.every((word) => POINT_WORDS.includes(word))) {
    const problem = `${quote(symbol)} cannot be ${quote(meaning)}`;
    throw new MazeError("bad-value", problem, PLACE, "only start and target go together");
  }
  return Object.assign({}, ...words.map((word) => WORDS[word](symbol)));
}

/** What a cell is, in plain words. */
export function meaningOf({ block, diagonal, line, isStart, direction, isTarget, isPortal }: Cell): string {
  if (isPortal) return "portal";
  if (block) return `${block} block`;
  if (diagonal) return `diagonal ${diagonal.side}`;
  if (line) return line === "joint" ? "joint of thin mirrors" : "thin mirror";
  const start = isStart && (direction ? "ray" : "start");
  return [start, isTarget && "target"].filter(Boolean).join(" and ") || "empty";
}
