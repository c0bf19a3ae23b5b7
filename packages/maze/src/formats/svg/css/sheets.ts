import { limitError } from "../../../errors/limits.js";
import type { Allowance } from "../../allowance.js";
import type { Condition } from "../viewer.js";
import { type Drawing, type Element, selectorsOf } from "../xml/element.js";
import { Layer } from "./layers.js";
import { Matcher } from "./matcher.js";
import { checkSize } from "./parser.js";
import {
  isValidInSheet,
  isWideKeyword,
  type Property,
  propertiesNamed,
  refuseEntity,
  validValue,
} from "./properties.js";
import { type Answer, answerMedia, answerSupports } from "./queries.js";
import { readSelectors, type Selector } from "./selectors.js";
import { declarationsOf, type Statement, statementsOf } from "./syntax.js";

/** A valid declaration of a property that we read, or of a variable. */
export interface Declaration {
  readonly name: Property | `--${string}`;
  readonly value: string;
  readonly isImportant: boolean;
}

/** Declarations for the elements that one selector matches. */
export interface Rule {
  readonly declarations: readonly Declaration[];
  readonly matches: (element: Element) => boolean;
  readonly conditions: readonly Condition[];
  readonly layer: Layer;
  readonly specificity: number;
  readonly order: number;
}

/** What lies around a statement of a sheet. */
interface Context {
  readonly element: Element;
  readonly selectors: readonly Selector[] | undefined;
  readonly conditions: readonly Condition[];
  readonly layer: Layer;
  readonly depth: number;
}

/** At-rules whose contents style no element of a still picture. */
const NO_RULES =
  /^(?:(?:-\w+-)?(?:keyframes|viewport|document)|font-[\w-]+|page|counter-style|starting-style|color-profile|view-transition|position-try|function)$/;
/** The parser's time for a value, and the lexer's. */
const VALUES_PER_CHECK = 32;
const VALUES_PER_SELECTOR = 32;

/** The rules of a drawing's style sheets, and the declarations in its attributes. */
export class StyleSheets {
  /** The sheets of other files that the drawing asks for. */
  readonly imports: { address: string; element: Element }[] = [];
  /** The variables that `@property` gives rules of their own. */
  readonly registered = new Set<string>();
  private readonly allowance: Allowance;
  private readonly deepest: number;
  private readonly matcher: Matcher;
  /** Each rule, under the key of its selector. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly values = new Map<string, string | undefined>();
  private readonly attributes = new Map<string, Declaration[]>();
  private ruleCount = 0;

  constructor(drawing: Drawing, allowance: Allowance, deepest: number) {
    this.allowance = allowance;
    this.deepest = deepest;
    this.matcher = new Matcher(allowance);
    const layer = new Layer();
    for (const element of drawing.elements) {
      if (element.name === "style" && element.isSvg)
        drawing.within(element, () => this.addSheet(element, layer));
    }
    layer.rankAll(1);
  }

  /** The rules that match an element. `copied` is the innermost element around it that a `use` shows. */
  rulesFor(element: Element, copied: Element | undefined): Rule[] {
    if (this.rules.size === 0) return [];
    const keys = new Set(["*", element.name, ...selectorsOf(element)]);
    const candidates = [...keys].flatMap((key) => this.rules.get(key) ?? []);
    this.allowance.spend(candidates.length);
    this.matcher.copied = copied;
    return candidates.filter(({ matches }) => matches(element));
  }

  /** The declarations of a `style` attribute. */
  declarationsIn(style: string): Declaration[] {
    let declarations = this.attributes.get(style);
    if (declarations === undefined) {
      refuseEntity(style);
      checkSize(style);
      declarations = [...declarationsOf(style, this.allowance)].flatMap((each) => this.readDeclaration(each));
      this.attributes.set(style, declarations);
    }
    return declarations;
  }

  /** As {@link validValue}. A drawing has few different values, so each is checked once. */
  validValue(property: Property, written: string): string | undefined {
    const key = `${property}:${written}`;
    if (!this.values.has(key)) {
      this.allowance.spend(VALUES_PER_CHECK + written.length / 16);
      refuseEntity(written);
      checkSize(written);
      this.values.set(key, validValue(property, written));
    }
    return this.values.get(key);
  }

  private addSheet(element: Element, layer: Layer): void {
    const { type, media = "" } = element.attributes;
    if (type && type.toLowerCase() !== "text/css") return;
    checkSize(element.text);
    checkSize(media);
    const context = { element, selectors: undefined, conditions: [], layer, depth: 0 };
    this.addIf(answerMedia(media), `media="${media}"`, element.text, context);
  }

  private addIf({ holds, isCertain }: Answer, text: string, body: string, context: Context): void {
    const condition = { text, element: context.element, usually: holds };
    if (!isCertain) this.addBody(body, { ...context, conditions: [...context.conditions, condition] });
    else if (holds) this.addBody(body, context);
  }

  private addBody(body: string, outer: Context): void {
    if (outer.depth >= this.deepest)
      throw limitError("maxDepth", `rules nest more than ${this.deepest} deep`);
    const context = { ...outer, depth: outer.depth + 1 };
    // Declarations that follow a nested rule come after it in the cascade, so they make a rule of their own.
    let declarations: Declaration[] = [];
    for (const statement of statementsOf(body, context.selectors !== undefined, this.allowance)) {
      if (statement.kind === "declaration") {
        declarations.push(
          ...this.readDeclaration(statement).filter(({ name, value }) => isValidInSheet(name, value)),
        );
        continue;
      }
      this.addRules(declarations, context);
      declarations = [];
      if (statement.kind === "rule") this.addStyleRule(statement.selectors, statement.body, context);
      else this.addAtRule(statement.name, statement.prelude, statement.body, context);
    }
    this.addRules(declarations, context);
  }

  private addStyleRule(text: string, body: string, context: Context): void {
    const outerLength = context.selectors?.reduce((sum, selector) => sum + selector.text.length, 0) ?? 0;
    this.allowance.spend(VALUES_PER_SELECTOR + text.length + outerLength * text.split(/[&,]/).length);
    const selectors = readSelectors(text, context.selectors);
    if (selectors.length === 0) return;
    if (!body.includes("{")) refuseEntity(body);
    // A browser that does not know one selector of a list drops the whole rule.
    const isCertain = selectors.every((each) => each.isUnderstood);
    this.addIf({ holds: isCertain || undefined, isCertain }, text.trim(), body, { ...context, selectors });
  }

  private addAtRule(name: string, prelude: string, body: string | undefined, context: Context): void {
    const { element, layer } = context;
    const text = `@${name} ${prelude}`;
    if (name === "import") this.imports.push({ address: prelude, element });
    else if (name === "property") this.registered.add(prelude);
    else if (name === "layer") {
      if (prelude.split(".").length > this.deepest)
        throw limitError("maxDepth", `layers nest more than ${this.deepest} deep`);
      const layers = prelude.split(",").map((each) => layer.named(each.trim()));
      if (body !== undefined && layers.length === 1) this.addBody(body, { ...context, layer: layers[0] });
    } else if (body === undefined || NO_RULES.test(name)) return;
    else if (name === "media") this.addIf(answerMedia(prelude), text, body, context);
    else if (name === "supports") this.addIf(answerSupports(prelude), text, body, context);
    else {
      // The body of such a rule as `@scope` may hold declarations and rules, for elements that we cannot tell.
      const selectors = readSelectors("*", undefined);
      this.addIf({ holds: undefined, isCertain: false }, text, body, { ...context, selectors });
    }
  }

  private addRules(
    declarations: readonly Declaration[],
    { selectors = [], conditions, layer }: Context,
  ): void {
    if (declarations.length === 0) return;
    const order = this.ruleCount++;
    for (const selector of selectors) {
      this.allowance.spend(VALUES_PER_SELECTOR + selector.text.length);
      const { key, specificity } = selector;
      const rules = this.rules.get(key) ?? [];
      rules.push({
        declarations,
        matches: this.matcher.compile(selector),
        conditions,
        layer,
        specificity,
        order,
      });
      this.rules.set(key, rules);
    }
  }

  private readDeclaration(statement: Statement): Declaration[] {
    if (statement.kind !== "declaration") return [];
    const { name: written, isImportant } = statement;
    if (written.startsWith("--"))
      return [{ name: written as `--${string}`, value: statement.value, isImportant }];
    const names = propertiesNamed(written);
    return names.flatMap((name) => {
      const value = this.validValue(name, statement.value);
      return value === undefined || (names.length > 1 && !isWideKeyword(value))
        ? []
        : { name, value, isImportant };
    });
  }
}
