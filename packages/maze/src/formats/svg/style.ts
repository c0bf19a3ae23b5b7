import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Allowance } from "../allowance.js";
import type { Element } from "./xml.js";

/** The properties that decide whether a shape shows, where, and in what colour. */
const PROPERTIES = [
  "display",
  "visibility",
  "opacity",
  "stroke",
  "stroke-opacity",
  "fill",
  "fill-opacity",
  "color",
  "transform",
  "transform-origin",
] as const;

export type Style = { [Name in (typeof PROPERTIES)[number]]?: string };

interface Declarations {
  readonly normal: Style;
  readonly important: Style;
}

interface Rule extends Declarations {
  /** The name, `.class` and `#id` that an element must all have. */
  readonly parts: readonly string[];
  readonly specificity: number;
  readonly order: number;
}

const SELECTOR_PART = /[.#]?[-\w\u00a0-\uffff]+/g;
/** A rule for a state that a still picture is not in. */
const INTERACTIVE = /:(?:hover|active|focus|target)/;

/** The styles of a drawing's elements: from attributes, then its style sheets, then `style` attributes. */
export class Cascade {
  /** Each rule, under the last part of its selector. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly allowance: Allowance;
  private count = 0;

  constructor(allowance: Allowance) {
    this.allowance = allowance;
  }

  addSheet(sheet: string): void {
    for (const [selectors, body] of blocksOf(withoutComments(sheet))) {
      const declarations = readDeclarations(body);
      const names = Object.keys({ ...declarations.normal, ...declarations.important });
      if (selectors.startsWith("@") || names.length === 0) continue;
      for (const selector of selectors.split(",").map((text) => text.trim())) {
        if (/^\*?$/.test(selector.replace(SELECTOR_PART, ""))) this.addRule(selector, declarations);
        else if (!INTERACTIVE.test(selector) && names.some((name) => !name.startsWith("fill"))) {
          const problem = `the selector ${quote(selector)} may hide or colour a shape, and cannot be read`;
          throw new MazeError("unsupported-object", problem, undefined, "select by name, class and id alone");
        }
      }
    }
  }

  /** What is set on the element itself. */
  styleOf(element: Element): Style {
    const { attributes } = element;
    const own: Style = {};
    for (const name of PROPERTIES) {
      // The transform attribute has a syntax of its own, and is read elsewhere.
      if (name !== "transform" && attributes[name] !== undefined) own[name] = normalised(attributes[name]);
    }
    const marks = new Set(["*", element.name, ...marksOf(element)]);
    const candidates = [...marks].flatMap((mark) => this.rules.get(mark) ?? []);
    this.spend(candidates.length + (attributes.style?.length ?? 0) / 64);
    const layers: Declarations[] = candidates
      .filter(({ parts }) => parts.every((part) => marks.has(part)))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order);
    if (attributes.style !== undefined) layers.push(readDeclarations(withoutComments(attributes.style)));
    for (const { normal } of layers) Object.assign(own, normal);
    for (const { important } of layers) Object.assign(own, important);
    return own;
  }

  private addRule(selector: string, declarations: Declarations): void {
    const parts = selector.match(SELECTOR_PART) ?? [];
    const specificity = parts.reduce((total, part) => total + ({ "#": 1e6, ".": 1e3 }[part[0]] ?? 1), 0);
    const key = parts.at(-1) ?? "*";
    const rules = this.rules.get(key) ?? [];
    rules.push({ ...declarations, parts, specificity, order: this.count++ });
    this.rules.set(key, rules);
    this.spend(8);
  }

  private spend(values: number): void {
    if (!this.allowance.covers(values)) throw this.allowance.error({ path: "" });
  }
}

/** An element's `#id` and each `.class`. */
export function marksOf({ attributes }: Element): string[] {
  const classes = (attributes.class?.match(/\S+/g) ?? []).map((name) => `.${name}`);
  return attributes.id === undefined ? classes : [`#${attributes.id}`, ...classes];
}

function withoutComments(css: string): string {
  return css.replace(/\/\*.*?(?:\*\/|$)/gs, "");
}

/** The selectors and body of each outermost block. */
function* blocksOf(sheet: string): Generator<[string, string]> {
  let [start, opening, depth] = [0, 0, 0];
  for (const { 0: mark, index } of sheet.matchAll(/[{};]/g)) {
    if (mark === "{" && depth++ === 0) opening = index;
    if (mark === "}" && depth > 0 && --depth === 0)
      yield [sheet.slice(start, opening).trim(), sheet.slice(opening + 1, index)];
    if (depth === 0) start = index + 1;
  }
}

function readDeclarations(text: string): Declarations {
  const declarations = { normal: {} as Style, important: {} as Style };
  refuseEntity(text);
  for (const declaration of text.split(";")) {
    const [key, written = ""] = declaration.split(":", 2);
    const name = PROPERTIES.find((property) => property === normalised(key));
    const [value, priority] = written.split("!", 2);
    if (name) declarations[priority === undefined ? "normal" : "important"][name] = normalised(value);
  }
  return declarations;
}

function normalised(text: string): string {
  refuseEntity(text);
  return text.trim().toLowerCase();
}

function refuseEntity(text: string): void {
  const entity = /&[\w.-]{1,99};/.exec(text)?.[0];
  if (entity === undefined) return;
  const cure = "save the drawing with its styles written out";
  throw new MazeError(
    "unsupported-object",
    `a style uses the entity ${quote(entity)}, which is not expanded`,
    undefined,
    cure,
  );
}
