/** What one statement among a module's `vars` does to its names. */
export type Definition =
  | { readonly kind: "variables"; readonly names: readonly string[]; readonly formula: string }
  | {
      readonly kind: "function";
      readonly name: string;
      readonly parameters: readonly string[];
      readonly formula: string;
    }
  /** It may give these names values, in a way that we do not follow. */
  | { readonly kind: "unknown"; readonly names: readonly string[]; readonly formula: string };

/** Strings and comments are tokens, so that no bracket or semicolon within one counts. */
const TOKEN = /"(?:[^"\\]|\\.)*"|#.*|[\p{L}_$][\p{L}\d_$]*|[<>=!]=|\n|\S/gu;
const NAME = /^[\p{L}_$]/u;

interface Token {
  readonly text: string;
  readonly start: number;
}

/** The statements of one entry of `vars`. As in mathjs, semicolons and line ends part them outside brackets. */
export function definitionsIn(text: string): Definition[] {
  const definitions: Definition[] = [];
  let tokens: Token[] = [];
  let depth = 0;
  const finish = (end: number): void => {
    if (tokens.length > 0) definitions.push(definitionOf(tokens, (start) => text.slice(start, end)));
    tokens = [];
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token)) depth--;
    // A line may end with an operator, and go on in the next.
    const endsLine =
      token === "\n" && !/^(?:[-+*/^%=<>?:]|[<>=!]=|and|or|xor|not|mod)$/.test(tokens.at(-1)?.text ?? "");
    if (depth === 0 && (token === ";" || endsLine)) finish(index);
    else if (token !== "\n" && !token.startsWith("#")) tokens.push({ text: token, start: index });
  }
  finish(text.length);
  return definitions;
}

function definitionOf(tokens: readonly Token[], textFrom: (start: number) => string): Definition {
  const words = tokens.map(({ text }) => text);
  const last = words.lastIndexOf("=");
  const left = words.slice(0, last + 1);
  const form = left.map((word) => (NAME.test(word) ? "n" : word)).join("");
  const names = left.filter((word) => NAME.test(word));
  const formula = last >= 0 ? textFrom(tokens[last].start + 1) : "";
  if (/^(?:n=)+$/.test(form)) return { kind: "variables", names, formula };
  if (/^n\((?:n(?:,n)*)?\)=$/.test(form))
    return { kind: "function", name: names[0], parameters: names.slice(1), formula };
  return { kind: "unknown", names, formula: textFrom(tokens[0].start) };
}
