import { type Limits, limitError } from "../../errors/limits.js";
import { MazeError, type Place } from "../../errors/maze-error.js";
import { excerpt } from "../../errors/quote.js";
import { Allowance } from "../allowance.js";
import { positionOf } from "../text/position.js";
import { createParser } from "./parser.js";

export interface Element {
  /** Without an `svg:` prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  /** Where its tag starts in the text. */
  readonly offset: number;
}

export interface Drawing {
  readonly root: Element;
  readonly byId: ReadonlyMap<string, Element>;
  /** The text of each `style` element. */
  readonly sheets: ReadonlyMap<Element, string>;
}

/** An element with its attributes costs about as much memory as this many values. */
const VALUES_PER_ELEMENT = 8;
/** The call stack holds this many levels in every engine, whatever the limit says. */
export const DEEPEST = 500;

/** Names an element as a CSS selector does: `path#wall`. */
export function labelOf({ name, attributes }: Element): string {
  return excerpt(attributes.id ? `${name}#${attributes.id}` : name);
}

export function placeIn(text: string, element: Element): Place {
  return { path: labelOf(element), ...positionOf(text, element.offset) };
}

/** Parses an SVG file. Nothing that it refers to is loaded, and an entity that it declares stays as `&name;`. */
export function parseDrawing(text: string, limits: Limits): Drawing {
  const parser = createParser();
  const allowance = new Allowance(limits);
  const deepest = Math.min(limits.maxDepth, DEEPEST);
  const start = text.indexOf("<");
  const here = (): Place => ({
    path: "",
    ...positionOf(text, Math.min(start + parser.position, text.length)),
  });
  const byId = new Map<string, Element>();
  const sheets = new Map<Element, string>();
  const open: Element[] = [];
  let root: Element | undefined;

  parser.on("error", ({ message }) => {
    // Illustrator declares its namespaces as entities.
    if (message.endsWith("undefined entity.")) {
      if (allowance.covers(VALUES_PER_ELEMENT ** 2)) return;
      throw allowance.error(here());
    }
    const fault = excerpt(message.replace(/^\d+:\d+: |\.$/g, ""));
    throw new MazeError(
      "syntax",
      `this is not well-formed XML: ${fault}`,
      here(),
      "save the drawing again as plain SVG",
    );
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (!allowance.covers(VALUES_PER_ELEMENT)) throw allowance.error(here());
    if (open.length >= deepest)
      throw limitError("maxDepth", `the text is nested more than ${deepest} deep`, here());
    const offset = text.lastIndexOf("<", start + parser.position - 1);
    const element = { name: name.replace(/^svg:/, ""), attributes, children: [], offset };
    if (attributes.id !== undefined && !byId.has(attributes.id)) byId.set(attributes.id, element);
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on("closetag", () => open.pop());
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (content) => {
      const element = open.at(-1);
      if (element?.name === "style") sheets.set(element, (sheets.get(element) ?? "") + content);
    });
  }
  parser.write(text.slice(start)).close();

  if (root?.name === "svg") return { root, byId, sheets };
  const cure = "save the drawing as an SVG file of its own";
  throw new MazeError("syntax", "this is XML, but its root is not <svg>", root && placeIn(text, root), cure);
}
