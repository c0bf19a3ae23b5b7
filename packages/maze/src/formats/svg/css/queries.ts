import type { CssNode } from "css-tree";
import { libraries } from "../libraries.js";
import { USUAL_WINDOW } from "../viewer.js";
import { parseCss } from "./parser.js";
import { isProperty, validValue } from "./properties.js";

/** Whether something holds; undefined if we cannot tell. */
type Truth = boolean | undefined;

/** The answer to a query for the usual viewer, and whether it is the same on every screen. */
export interface Answer {
  readonly holds: Truth;
  readonly isCertain: boolean;
}

const USUAL_FEATURES: Readonly<Record<string, string>> = {
  "prefers-color-scheme": "light",
  "prefers-reduced-motion": "no-preference",
  "prefers-contrast": "no-preference",
  "forced-colors": "none",
  orientation: "landscape",
  hover: "hover",
  "any-hover": "hover",
  pointer: "fine",
  "any-pointer": "fine",
};
const PIXELS: Readonly<Record<string, number>> = { px: 1, em: 16, rem: 16 };

/** Answers the query of an `@media` rule, or of a `media` attribute. */
export function answerMedia(query: string): Answer {
  if (query.trim() === "") return { holds: true, isCertain: true };
  const list = parsed(query.toLowerCase(), "media");
  if (list?.type !== "MediaQueryList") return { holds: undefined, isCertain: false };
  const answers = list.children.toArray().map(answerMediaQuery);
  const isCertain =
    answers.every((answer) => answer.isCertain) || answers.some((answer) => answer.isCertain && answer.holds);
  return { holds: some(answers.map(({ holds }) => holds)), isCertain };
}

/** Answers the query of an `@supports` rule. Only the properties that we read are known. */
export function answerSupports(query: string): Answer {
  const condition = parsed(query, "supports");
  const holds = condition && truthOf(condition);
  return { holds, isCertain: holds !== undefined };
}

function parsed(query: string, atrule: string): CssNode | undefined {
  try {
    const prelude = parseCss(query, { context: "atrulePrelude", atrule, parseValue: false });
    return (prelude.type === "AtrulePrelude" && prelude.children.first) || undefined;
  } catch {
    return undefined;
  }
}

function answerMediaQuery(query: CssNode): Answer {
  if (query.type !== "MediaQuery") return { holds: undefined, isCertain: false };
  const { modifier, mediaType, condition } = query;
  const isScreen = !mediaType || mediaType === "all" || mediaType === "screen";
  const holds = isScreen && (!condition || truthOf(condition));
  return { holds: modifier === "not" ? not(holds) : holds, isCertain: !isScreen || !condition };
}

function truthOf(node: CssNode): Truth {
  switch (node.type) {
    case "Condition": {
      const parts = node.children.toArray();
      const words = parts.flatMap((part) => (part.type === "Identifier" ? part.name.toLowerCase() : []));
      const terms = parts.filter((part) => part.type !== "Identifier").map(truthOf);
      if (new Set(words).size > 1) return undefined;
      if (words[0] === "not") return not(terms[0]);
      return words[0] === "or" ? some(terms) : not(some(terms.map(not)));
    }
    case "Feature": {
      const [, bound, name] = /^(min-|max-)?(.*)$/s.exec(node.name) as string[];
      if (node.value?.type === "Identifier")
        return Object.hasOwn(USUAL_FEATURES, node.name)
          ? USUAL_FEATURES[name] === node.value.name
          : undefined;
      const comparison = { "min-": ">=", "max-": "<=" }[bound] ?? "=";
      return node.value ? compare({ type: "Identifier", name }, comparison, node.value) : undefined;
    }
    case "FeatureRange": {
      const { left, leftComparison, middle, rightComparison, right } = node;
      const second = right && rightComparison ? compare(middle, rightComparison, right) : true;
      return not(some([not(compare(left, leftComparison, middle)), not(second)]));
    }
    case "SupportsDeclaration": {
      const { property, value } = node.declaration;
      if (property.startsWith("--")) return true;
      return isProperty(property)
        ? validValue(property, libraries().css.generate(value)) !== undefined
        : undefined;
    }
    default:
      return undefined;
  }
}

function compare(left: CssNode, comparison: string, right: CssNode): Truth {
  const difference = pixelsOf(left) - pixelsOf(right);
  if (Number.isNaN(difference)) return undefined;
  return comparison.includes(difference < 0 ? "<" : difference > 0 ? ">" : "=");
}

/** A length, or the usual window's width or height. NaN for anything else. */
function pixelsOf(node: CssNode): number {
  if (node.type === "Identifier" && (node.name === "width" || node.name === "height"))
    return USUAL_WINDOW[node.name];
  if (node.type === "Number" && Number(node.value) === 0) return 0;
  return node.type === "Dimension" ? Number(node.value) * PIXELS[node.unit] : Number.NaN;
}

function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function some(truths: readonly Truth[]): Truth {
  return truths.includes(true) || (truths.includes(undefined) ? undefined : false);
}
