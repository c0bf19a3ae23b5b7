import type { CssNode } from "css-tree";
import type { Allowance } from "../../allowance.js";
import { libraries } from "../libraries.js";
import { childrenOf, parseCss } from "./parser.js";

/** A part of a style sheet or of a rule's body. Bodies are left as text, to be parsed if they are needed. */
export type Statement =
  | {
      readonly kind: "declaration";
      readonly name: string;
      readonly value: string;
      readonly isImportant: boolean;
    }
  | { readonly kind: "rule"; readonly selectors: string; readonly body: string }
  | { readonly kind: "at-rule"; readonly name: string; readonly prelude: string; readonly body?: string };

const SHALLOW = { positions: true, parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false };

/** The statements of a style sheet or, if `isBody`, of the body of a style rule. Faults are passed over, as CSS asks. */
export function* statementsOf(text: string, isBody: boolean, allowance: Allowance): Generator<Statement> {
  for (const node of nodesOf(text, isBody ? "declarationList" : "stylesheet", allowance)) {
    const isNestedRule =
      node.type === "Raw" ||
      (node.type === "Declaration" && !node.property.startsWith("--") && holdsBlock(node));
    if (!isNestedRule) yield* statementFrom(node, text);
    else if (isBody) yield* nestedRules(sourceOf(node, text), allowance);
  }
}

/** The declarations of a `style` attribute, where no rule can nest. */
export function* declarationsOf(text: string, allowance: Allowance): Generator<Statement> {
  for (const node of nodesOf(text, "declarationList", allowance)) {
    if (node.type === "Declaration") yield* statementFrom(node, text);
  }
}

/**
 * The parser knows a nested rule only if it starts with `&`. It takes any other for a declaration that runs to
 * the next semicolon, so that text holds some rules, and perhaps one true declaration after them.
 */
function* nestedRules(text: string, allowance: Allowance): Generator<Statement> {
  if (!text.includes("{")) return;
  for (const node of nodesOf(text, "stylesheet", allowance)) {
    yield* node.type === "Raw" ? declarationsOf(node.value, allowance) : statementFrom(node, text);
  }
}

function nodesOf(text: string, context: string, allowance: Allowance): CssNode[] {
  allowance.spend(8 + text.length / 8);
  // For each fault, the parser splits the whole text into lines.
  const onParseError = (): void => allowance.spend(128 + text.length / 8);
  return childrenOf(parseCss(text, { ...SHALLOW, context, onParseError }));
}

function holdsBlock({ value }: CssNode & { type: "Declaration" }): boolean {
  return value.type === "Raw" && value.value.includes("{");
}

function* statementFrom(node: CssNode, text: string): Generator<Statement> {
  const { generate, ident } = libraries().css;
  const inner = (block: CssNode): string => sourceOf(block, text).replace(/^\{|\}$/g, "");
  if (node.type === "Rule") {
    yield { kind: "rule", selectors: generate(node.prelude), body: inner(node.block) };
  } else if (node.type === "Atrule") {
    const prelude = node.prelude ? generate(node.prelude).trim() : "";
    yield {
      kind: "at-rule",
      name: node.name.toLowerCase(),
      prelude,
      ...(node.block && { body: inner(node.block) }),
    };
  } else if (node.type === "Declaration" && /^(?:true|false|important)$/i.test(`${node.important}`)) {
    const value = generate(node.value).trim();
    yield {
      kind: "declaration",
      name: ident.decode(node.property),
      value,
      isImportant: node.important !== false,
    };
  }
}

function sourceOf({ loc }: CssNode, text: string): string {
  return text.slice(loc?.start.offset, loc?.end.offset);
}
