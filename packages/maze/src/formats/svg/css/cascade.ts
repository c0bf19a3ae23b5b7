import type { Viewer } from "../viewer.js";
import type { Element } from "../xml/element.js";
import {
  asStyle,
  INHERITED,
  type InheritedProperty,
  isInherited,
  isPresentationAttribute,
  isWideKeyword,
  type OwnProperty,
  type Property,
  resetValue,
  usesVariable,
} from "./properties.js";
import type { Declaration, StyleSheets } from "./sheets.js";
import { type VariableContext, Variables } from "./variables.js";

/** The properties that an element passes on to those within it. */
export type Inherited = Readonly<Record<InheritedProperty, string>> & { readonly variables: Variables };

/** The other properties, where the element sets them. The keyword `inherit` is left as it is. */
export type OwnStyle = Readonly<Partial<Record<OwnProperty, string>>>;

export interface Style {
  readonly inherited: Inherited;
  readonly own: OwnStyle;
}

/** Declarations of one origin: attributes have the rank 0, and a `style` attribute the highest. */
interface Source {
  readonly declarations: readonly Declaration[];
  readonly rank: number;
}

/** Works out the styles of a drawing's elements for one viewer, as CSS Cascading and Inheritance has it. */
export class Cascade {
  /** What the root inherits. */
  readonly initial: Inherited;
  private readonly sheets: StyleSheets;
  private readonly viewer: Viewer;
  private readonly context: VariableContext;

  constructor(sheets: StyleSheets, viewer: Viewer, context: VariableContext) {
    this.sheets = sheets;
    this.viewer = viewer;
    this.context = context;
    this.initial = { ...INHERITED, variables: new Variables(context) };
  }

  /** `copied` is the innermost element that a `use` shows, among this one and those around it. */
  styleOf(element: Element, outer: Inherited, copied: Element | undefined): Style {
    const values = cascadedValues(this.sourcesFor(element, copied));
    if (values.size === 0) return { inherited: outer, own: {} };
    const declared = [...values].filter(([name]) => name.startsWith("--"));
    const variables = declared.length > 0 ? outer.variables.with(new Map(declared)) : outer.variables;
    const inherited = { ...outer, variables };
    const own: Partial<Record<OwnProperty, string>> = {};
    for (const [key, written] of values) {
      if (key.startsWith("--")) continue;
      const name = key as Property;
      const value = usesVariable(written) ? this.substituted(name, written, variables) : written;
      if (!isInherited(name))
        own[name] = isWideKeyword(value) && value !== "inherit" ? resetValue(name, value) : value;
      else if (value === "initial") inherited[name] = name === "stroke" ? "none" : INHERITED[name];
      else if (!isWideKeyword(value) && !(name === "color" && value === "currentcolor"))
        inherited[name] = value;
    }
    return { inherited, own };
  }

  /** The style of an element where it stands in the file, as a gradient's stop has it. */
  styleInPlace(element: Element): Style {
    const outer = element.parent ? this.styleInPlace(element.parent).inherited : this.initial;
    return this.styleOf(element, outer, undefined);
  }

  /** A value that proves invalid once its variables are replaced counts as `unset`. */
  private substituted(name: Property, written: string, variables: Variables): string {
    const value = variables.substitute(written);
    return (value !== undefined && this.sheets.validValue(name, value)) || "unset";
  }

  /** From the weakest to the strongest, for normal declarations. */
  private sourcesFor(element: Element, copied: Element | undefined): Source[] {
    const { sheets } = this;
    const { attributes } = element;
    const presentation: Declaration[] = [];
    for (const name in attributes) {
      if (!isPresentationAttribute(name)) continue;
      const value = sheets.validValue(name, asStyle(name, attributes[name] as string));
      if (value !== undefined) presentation.push({ name, value, isImportant: false });
    }
    const sources: Source[] = [{ declarations: presentation, rank: 0 }];
    const rules = sheets
      .rulesFor(element, copied)
      .filter(({ conditions }) => conditions.map((each) => this.viewer.holds(each)).every(Boolean))
      .sort((a, b) => a.layer.rank - b.layer.rank || a.specificity - b.specificity || a.order - b.order);
    for (const { declarations, layer } of rules) sources.push({ declarations, rank: layer.rank });
    if (attributes.style !== undefined)
      sources.push({ declarations: sheets.declarationsIn(attributes.style), rank: Infinity });
    for (const { declarations } of sources) this.context.allowance.spend(declarations.length / 4);
    return sources;
  }
}

/** The value that wins for each property. */
function cascadedValues(sources: readonly Source[]): Map<string, string> {
  const values = new Map<string, string>();
  // For a property whose strongest value is `revert-layer`, only the layers below that one count.
  const ceilings = new Map<string, number>();
  const consider = ({ declarations, rank }: Source, isImportant: boolean): void => {
    for (let i = declarations.length - 1; i >= 0; i--) {
      const { name, value } = declarations[i];
      if (declarations[i].isImportant !== isImportant || values.has(name)) continue;
      if (ceilings.has(name) && rank >= (ceilings.get(name) as number)) continue;
      if (value === "revert-layer") ceilings.set(name, rank);
      else values.set(name, value);
    }
  };
  const strongestFirst = sources.toReversed();
  // Among important declarations the order of the layers is reversed, though the `style` attribute still wins.
  const importance = ({ rank }: Source): number => (rank === Infinity ? -1 : rank);
  for (const source of strongestFirst.toSorted((a, b) => importance(a) - importance(b)))
    consider(source, true);
  for (const source of strongestFirst) consider(source, false);
  return values;
}
