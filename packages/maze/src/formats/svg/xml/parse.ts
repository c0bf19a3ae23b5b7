import type { SaxesParser } from "saxes";
import { type Limits, limitError } from "../../../errors/limits.js";
import { MazeError, type Place, placed } from "../../../errors/maze-error.js";
import { excerpt, quote } from "../../../errors/quote.js";
import { Allowance } from "../../allowance.js";
import { positionOf } from "../../text/position.js";
import { libraries } from "../libraries.js";
import { readDoctype } from "./doctype.js";
import { Drawing, type Element } from "./element.js";
import {
  type Namespaces,
  namespaceOf,
  namespacesWithin,
  renameLink,
  SVG,
  usualNamespaces,
  XHTML,
} from "./namespaces.js";

type Parser = SaxesParser<{ xmlns: false; fragment: boolean }>;

/** An element with its attributes costs about as much memory as this many values. */
const VALUES_PER_ELEMENT = 8;
/** Expanding an entity takes a parser of its own, and an unknown one an error. */
const VALUES_PER_ENTITY = 64;
const PREDEFINED = ["amp", "lt", "gt", "quot", "apos"];

/** How deep elements, references and rules may nest. The call stack holds 500 levels in every engine. */
export function deepestIn({ maxDepth }: Limits): number {
  return Math.min(maxDepth, 500);
}

/** Parses an SVG file. Nothing that it refers to is loaded, and an entity that it does not declare stays as `&name;`. */
export function parseDrawing(text: string, limits: Limits): Drawing {
  const drawing = new TreeBuilder(text, limits).build();
  if (drawing.root.name === "svg") return drawing;
  const cure = "save the drawing as an SVG file of its own";
  throw new MazeError(
    "syntax",
    "this is XML, but its root is not <svg>",
    drawing.placeOf(drawing.root),
    cure,
  );
}

class TreeBuilder {
  private readonly text: string;
  /** Where the XML starts, after any spaces. */
  private readonly start: number;
  private readonly deepest: number;
  private readonly allowance: Allowance;
  private readonly parser: Parser;
  private readonly elements: Element[] = [];
  private readonly open: { element: Element; namespaces: Namespaces }[] = [];
  private readonly linkedSheets: string[] = [];
  private readonly defaults = new Map<string, [name: string, value: string][]>();
  /** A root named `svg` is taken to be in the namespace of SVG, even if it declares none or misspells it. */
  private rootNamespace: string | undefined;
  private entityDepth = 0;
  private isInTag = false;

  constructor(text: string, limits: Limits) {
    this.text = text;
    this.start = text.indexOf("<");
    this.deepest = deepestIn(limits);
    this.allowance = new Allowance(limits);
    this.parser = this.createParser(false, (content) => this.addText(content));
  }

  build(): Drawing {
    const { parser } = this;
    parser.on("doctype", (doctype) => this.declare(doctype));
    // Each handler is a property of the parser, and with an eighth V8 makes all of them slow to reach.
    if (this.text.includes("<?xml-stylesheet")) {
      parser.on("processinginstruction", ({ target, body }) => {
        if (target === "xml-stylesheet")
          this.linkedSheets.push(/href\s*=\s*["']([^"']*)/.exec(body)?.[1] ?? body);
      });
    }
    try {
      parser.write(this.text.slice(this.start)).close();
    } catch (error) {
      throw error instanceof MazeError ? placed(error, this.here()) : error;
    }
    return new Drawing(this.text, this.elements, this.linkedSheets);
  }

  private here(): Place {
    return {
      path: "",
      ...positionOf(this.text, Math.min(this.start + this.parser.position, this.text.length)),
    };
  }

  private createParser(fragment: boolean, onText: (content: string) => void): Parser {
    const parser: Parser = new (libraries().SaxesParser)({ xmlns: false, fragment });
    parser.on("error", ({ message }) => {
      // A drawing cut out of a web page may use the entities of HTML in its labels.
      if (message.endsWith("undefined entity.")) return this.allowance.spend(VALUES_PER_ENTITY);
      const problem = `this is not well-formed XML: ${excerpt(message.replace(/^\d+:\d+: |\.$/g, ""))}`;
      throw new MazeError("syntax", problem, undefined, "save the drawing again as plain SVG");
    });
    parser.on("opentagstart", () => {
      if (this.isInTag) throw new MazeError("syntax", "an entity in an attribute cannot hold an element");
      this.isInTag = true;
    });
    parser.on("opentag", ({ name, attributes }) => {
      this.isInTag = false;
      this.addElement(name, attributes);
    });
    parser.on("closetag", () => this.open.pop());
    parser.on("text", onText);
    parser.on("cdata", onText);
    return parser;
  }

  private addElement(tag: string, attributes: Record<string, string>): void {
    const defaults = this.defaults.get(tag) ?? [];
    this.allowance.spend(VALUES_PER_ELEMENT + defaults.length);
    if (this.open.length >= this.deepest)
      throw limitError("maxDepth", `the text is nested more than ${this.deepest} deep`);
    for (const [name, value] of defaults) attributes[name] ??= value;
    const outer = this.open.at(-1);
    const namespaces = namespacesWithin(attributes, outer?.namespaces ?? usualNamespaces());
    renameLink(attributes, namespaces);
    const namespace = namespaceOf(tag, namespaces);
    this.rootNamespace ??= namespace;
    const name = tag.slice(tag.indexOf(":") + 1);
    const element: Element = {
      name,
      // A style sheet of HTML styles the drawing too.
      isSvg:
        namespace === SVG || namespace === this.rootNamespace || (namespace === XHTML && name === "style"),
      attributes,
      parent: outer?.element,
      children: [],
      text: "",
      offset: this.text.lastIndexOf(this.entityDepth > 0 ? "&" : "<", this.start + this.parser.position - 1),
    };
    outer?.element.children.push(element);
    this.elements.push(element);
    this.open.push({ element, namespaces });
  }

  private addText(content: string): void {
    const element = this.open.at(-1)?.element;
    if (element) element.text += content;
  }

  /** The parser looks an entity up just as it meets it, so a getter can add the entity's elements in their place. */
  private declare(doctype: string): void {
    this.allowance.spend(doctype.length / 4);
    const { entities, defaults } = readDoctype(doctype);
    for (const [name, replacement] of entities) {
      if (PREDEFINED.includes(name)) continue;
      Object.defineProperty(this.parser.ENTITIES, name, { get: () => this.expand(name, replacement) });
    }
    for (const [tag, values] of defaults) {
      this.defaults.set(
        tag,
        Array.from(values, ([name, value]) => [name, this.expand(name, value)]),
      );
    }
  }

  /** Adds the elements that an entity holds, and gives its text. */
  private expand(name: string, replacement: string | undefined): string {
    if (replacement === undefined) {
      const problem = `the entity ${quote(name)} is kept in another file, and nothing is fetched`;
      throw new MazeError("unsupported-object", problem, undefined, "copy its text into the file");
    }
    this.allowance.spend(1 + replacement.length / 8);
    if (!/[<&]/.test(replacement)) return replacement;
    this.allowance.spend(VALUES_PER_ENTITY);
    if (++this.entityDepth > this.deepest)
      throw limitError("maxDepth", `entities go more than ${this.deepest} deep, or in a circle`);
    const depth = this.open.length;
    let text = "";
    const parser = this.createParser(true, (content) => {
      if (this.open.length > depth) this.addText(content);
      else text += content;
    });
    parser.ENTITIES = this.parser.ENTITIES;
    parser.write(replacement).close();
    this.entityDepth--;
    return text;
  }
}
