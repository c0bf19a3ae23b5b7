import { CurveError } from "../errors.js";
import { show } from "../input.js";
import type { PuncturedSurface } from "../laminations/punctured-surface.js";
import { powerOf } from "../mapping-classes/power.js";
import { append, type Factor, inverseOf, type Word } from "../mapping-classes/word.js";

/** A name, with any power; an opening bracket; a closing one, with any power; or any other character but a separator. */
const TOKEN = /(?<atom>[a-zA-Z](?:_?\d+)?|\))(?:\s*\^\s*(?<power>[+-]?\d+)(?!\.?\d))?|[^\s.]/gu;

/**
 * Reads a product such as `a_0.(B_0.c_0)^-3`.
 *
 * @param generator - gives the word of a name in small letters, or undefined if there is no such name
 */
export function parseWord(
  surface: PuncturedSurface,
  text: string,
  generator: (name: string) => Word | undefined,
): Word {
  // The products round the present one, each with the place of the bracket that interrupts it.
  const enclosing: { word: Factor[]; index: number }[] = [];
  let word: Factor[] = [];
  for (const { 0: token, index, groups } of text.matchAll(TOKEN)) {
    const { atom, power = "1" } = groups as { atom?: string; power?: string };
    if (token === "(") {
      enclosing.push({ word, index });
      word = [];
      continue;
    }
    if (atom === undefined) {
      const fault = token === "^" ? "must stand between a name or bracket and an integer" : "is out of place";
      throw refusal(token, index, fault);
    }
    let base: Word;
    if (atom === ")") {
      const outer = enclosing.pop();
      if (!outer) throw refusal(atom, index, "closes no bracket");
      [base, word] = [word, outer.word];
    } else {
      const named = generator(atom.toLowerCase());
      if (!named) throw refusal(atom, index, "names none of the surface's curves and arcs");
      base = atom === atom.toLowerCase() ? named : inverseOf(named);
    }
    append(word, powerOf(surface, base, BigInt(power)));
  }
  if (enclosing.length > 0) throw refusal("(", enclosing[0].index, "is never closed");
  return word;
}

function refusal(token: string, index: number, fault: string): CurveError {
  return new CurveError("bad-word", `At character ${index + 1} of the word, ${show(token)} ${fault}.`);
}
