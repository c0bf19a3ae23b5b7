import { SaxesParser } from "saxes";

/**
 * A parser of XML that loads nothing and expands no declared entity. The build keeps this file apart,
 * since a bundler can drop `saxes` only by dropping the whole file that imports it.
 */
export function createParser(): SaxesParser<{ xmlns: false }> {
  return new SaxesParser({ xmlns: false });
}
