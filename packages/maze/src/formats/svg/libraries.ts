import { compile } from "css-select";
import { fork, generate, ident, lexer, parse, walk } from "css-tree";
import { formatHex, parse as parseColour } from "culori";
import { SaxesParser } from "saxes";

const LIBRARIES = {
  SaxesParser,
  css: { fork, generate, ident, lexer, parse, walk },
  compileSelector: compile,
  colours: { formatHex, parse: parseColour },
};

/**
 * The libraries that read XML, CSS and colours. No other file may import them, since the build keeps this one
 * apart: a bundler drops it from a program that reads no files, and Node loads it only at the first call.
 */
export function libraries(): typeof LIBRARIES {
  return LIBRARIES;
}
