import { MazeError } from "../../../errors/maze-error.js";
import { quote } from "../../../errors/quote.js";
import { libraries } from "../libraries.js";
import { childrenOf, parseCss } from "./parser.js";

/** The properties that pass from an element to those within it, with their initial values. */
export const INHERITED = {
  visibility: "visible",
  color: "black",
  fill: "black",
  "fill-opacity": "1",
  /** It is "none" in effect, but a line whose stroke was forgotten is told apart from one that has none. */
  stroke: "",
  "stroke-opacity": "1",
  "stroke-width": "1",
};

/** The other properties that decide whether a shape shows, and where. */
const NOT_INHERITED = {
  display: "inline",
  opacity: "1",
  "content-visibility": "visible",
  "stop-color": "black",
  "stop-opacity": "1",
  overflow: "visible",
  "clip-path": "none",
  mask: "none",
  "mask-image": "none",
  filter: "none",
  animation: "none",
  "animation-name": "none",
  transform: "none",
  translate: "none",
  rotate: "none",
  scale: "none",
  "transform-origin": "center",
  "transform-box": "view-box",
  "offset-path": "none",
  offset: "none",
  d: "none",
  x: "0",
  y: "0",
  width: "auto",
  height: "auto",
  "inline-size": "auto",
  "block-size": "auto",
  r: "0",
  rx: "auto",
  ry: "auto",
};

export type InheritedProperty = keyof typeof INHERITED;
export type OwnProperty = keyof typeof NOT_INHERITED;
export type Property = InheritedProperty | OwnProperty;

const ATTRIBUTES =
  /^(?:visibility|color|display|overflow|clip-path|mask|filter|transform-origin|stroke-width|stop-color|fill|stroke|(?:fill-|stroke-|stop-)?opacity)$/;
const WEBKIT_ALIAS = /^-webkit-(?=transform|clip-path|mask|filter|opacity|animation)/;
const PAINT = "none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke";
const OPACITY = "<number> | <percentage>";
/** The syntax that browsers take, where it is not the one that the library has. */
const SYNTAX: Partial<Record<Property, string>> = {
  fill: PAINT,
  stroke: PAINT,
  "fill-opacity": OPACITY,
  "stroke-opacity": OPACITY,
  "stop-opacity": OPACITY,
  "stroke-width": "<length-percentage [0,∞]> | <number [0,∞]>",
};
/** In SVG, a number with no unit is a length in these. */
const TAKES_BARE_LENGTHS = /^(?:x|y|width|height|r[xy]?)$/;
const BARE_NUMBER = /(?<=^| )[-+]?[\d.]+(?:e[-+]?\d+)?(?= |$)/gi;
/** Values that the standards or other browsers have, and Chromium has not. */
const UNKNOWN_DISPLAY = /run-in|ruby-(?:base|text-)|^-m/;
const WIDE_KEYWORD = /^(?:inherit|initial|unset|revert|revert-layer)$/;

export function isProperty(name: string): name is Property {
  return Object.hasOwn(INHERITED, name) || Object.hasOwn(NOT_INHERITED, name);
}

export function isInherited(name: Property): name is InheritedProperty {
  return Object.hasOwn(INHERITED, name);
}

/** Whether an attribute sets the property of its name. Those for geometry and `transform` are read elsewhere. */
export function isPresentationAttribute(name: string): name is Property {
  return ATTRIBUTES.test(name);
}

/** The properties among ours that a declaration of this name sets. */
export function propertiesNamed(written: string): Property[] {
  const name = written.toLowerCase().replace(WEBKIT_ALIAS, "");
  if (name === "all") return Object.keys({ ...INHERITED, ...NOT_INHERITED }) as Property[];
  return isProperty(name) ? [name] : [];
}

export function isWideKeyword(value: string): boolean {
  return WIDE_KEYWORD.test(value);
}

export function usesVariable(value: string): boolean {
  return /var\(/i.test(value);
}

/**
 * A value without its comments, in lower case but for addresses and path data. Undefined if the property
 * cannot have it, so that a browser passes over the declaration. One that uses a variable is checked later.
 */
export function validValue(property: Property, written: string): string | undefined {
  if (usesVariable(written)) return written;
  const value = normalised(written);
  if (value === undefined || isWideKeyword(value)) return value;
  if (property === "display" && UNKNOWN_DISPLAY.test(value)) return undefined;
  // These depend on the viewer, so they are refused if a shape depends on them.
  if (/\b(?:env|attr|if)\(/.test(value)) return value;
  const { lexer } = libraries().css;
  const syntax = SYNTAX[property];
  const tested = TAKES_BARE_LENGTHS.test(property) ? withUnits(value) : value;
  const { matched } = syntax ? lexer.match(syntax, tested) : lexer.matchProperty(property, tested);
  return matched ? value : undefined;
}

/** What an attribute says, as a style would. Only the attribute `transform-origin` may leave out its units. */
export function asStyle(property: Property, written: string): string {
  return property === "transform-origin" ? withUnits(written.replace(/\s+/g, " ")) : written;
}

/** A width or a height may leave out its unit in a `style` attribute, but not in a sheet. */
export function isValidInSheet(name: string, value: string): boolean {
  return !(name === "width" || name === "height") || withUnits(value) === value || Number(value) === 0;
}

/** The value of a property that is not inherited, given a keyword such as `initial`. Undefined is the browser's own. */
export function resetValue(property: OwnProperty, keyword: string): string | undefined {
  const hasBrowserRule = property === "transform-origin" || property === "overflow";
  return keyword === "revert" && hasBrowserRule ? undefined : NOT_INHERITED[property];
}

function withUnits(value: string): string {
  return value.replace(BARE_NUMBER, "$&px");
}

function normalised(written: string): string | undefined {
  const { generate, ident } = libraries().css;
  const text = written.includes('"') ? written : ident.decode(written);
  // An escaped tab hides a declaration from every browser but Internet Explorer.
  if (/\\[09]\s*$/.test(written)) return undefined;
  try {
    const parts = childrenOf(parseCss(text, { context: "value" })).map((node) => generate(node));
    return parts.map((part) => (/^(?:url|path)\(/i.test(part) ? part : part.toLowerCase())).join(" ");
  } catch {
    return undefined;
  }
}

/** The refusal of a sound value that a shape depends on, and that we cannot work out. */
export function unreadable(property: string, value: string): MazeError {
  const problem = `the style ${quote(`${property}: ${value}`)} cannot be worked out`;
  return new MazeError("unsupported-object", problem, undefined, "write a plain value, or an attribute");
}

/** An entity that the file does not declare is left in the text, and may stand for any style. */
export function refuseEntity(text: string): void {
  const entity = /&[\w.-]{1,99};/.exec(text)?.[0];
  if (entity === undefined) return;
  const problem = `a style uses the entity ${quote(entity)}, which the file does not declare`;
  throw new MazeError(
    "unsupported-object",
    problem,
    undefined,
    "save the drawing with its styles written out",
  );
}
