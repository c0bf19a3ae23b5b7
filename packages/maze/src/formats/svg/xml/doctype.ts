import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";

/** What a file declares in its DOCTYPE. Browsers obey this much, and load no other definition. */
export interface Declarations {
  /** The text of each entity; undefined for one that is kept in another file. */
  readonly entities: Map<string, string | undefined>;
  /** For each tag, the values of attributes that it has unless it says otherwise. */
  readonly defaults: Map<string, Map<string, string>>;
}

const TOKEN = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|"[^"]*"?|'[^']*'?|\([^)]*\)?|<!\w+|>|[^\s"'<>(]+/gs;
const CHARACTER = /&#(x[\da-f]+|\d+);/gi;

export function readDoctype(doctype: string): Declarations {
  const declarations: Declarations = { entities: new Map(), defaults: new Map() };
  let words: string[] = [];
  for (const [token] of doctype.matchAll(TOKEN)) {
    if (token === ">" && words[0] === "<!ENTITY") addEntity(words.slice(1), declarations);
    if (token === ">" && words[0] === "<!ATTLIST") addDefaults(words.slice(1), declarations);
    if (token === ">" || token.startsWith("<")) words = [];
    words.push(token);
  }
  return declarations;
}

function addEntity([name, value = "", parameterValue = ""]: string[], { entities }: Declarations): void {
  if (name !== "%") {
    if (!entities.has(name)) entities.set(name, unquoted(value)?.replace(CHARACTER, characterOf));
  } else if (/<|&#/.test(parameterValue)) {
    const problem = `the parameter entity ${quote(value)} may declare shapes or styles, and is not expanded`;
    throw new MazeError("unsupported-object", problem, undefined, "save the drawing again as plain SVG");
  }
}

/** Each attribute has a name, a type, and either a default in quotes or a word that says it has none. */
function addDefaults([tag, ...words]: string[], { defaults }: Declarations): void {
  const values = defaults.get(tag) ?? new Map<string, string>();
  defaults.set(tag, values);
  let name: string | undefined;
  for (const word of words) {
    name ??= word;
    const value = unquoted(word);
    if (value !== undefined && !values.has(name)) values.set(name, value);
    if (value !== undefined || word === "#REQUIRED" || word === "#IMPLIED") name = undefined;
  }
}

function unquoted(word: string): string | undefined {
  return /^["']/.test(word) ? word.slice(1, -1) : undefined;
}

function characterOf(reference: string, digits: string): string {
  const code = Number(`0${digits}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
}
