import type { CssNode } from "css-tree";
import { libraries } from "../libraries.js";
import { childrenOf, parseCss } from "./parser.js";

/** One selector of a list. */
export interface Selector {
  /** If it is not understood, this matches all that it could: what its last name, class or id does. */
  readonly text: string;
  readonly isUnderstood: boolean;
  readonly specificity: number;
  /** A `name`, `.class` or `#id` that every match has, or `*`. */
  readonly key: string;
}

const SPECIFICITY = { id: 2 ** 32, class: 2 ** 16, name: 1 };
/** The matcher's names for the pseudo-classes that its library takes otherwise, or as HTML has them. */
const RENAMED: Readonly<Record<string, string>> = { scope: "root", link: "svg-link", "any-link": "svg-link" };
const STRUCTURAL = /^(?:root|scope|empty|link|any-link|(?:first|last|only)-(?:child|of-type))$/;
/** States that a still picture is not in, and parts of text. */
const NEVER =
  /^(?:hover|active|focus(?:-within|-visible)?|target|visited|checked|disabled|before|after|first-line|first-letter|selection)$/;
const NOTHING = ":never";
/** Marks the name of an element from another namespace. A name selects both kinds, but `:nth-of-type` counts them apart. */
export const FOREIGN = "--";

/**
 * Reads a list of selectors, in a rule that is nested in one with the selectors `outer`, or in none. It is
 * empty if it cannot be parsed, since a browser then drops the rule.
 */
export function readSelectors(text: string, outer: readonly Selector[] | undefined): Selector[] {
  let list: CssNode;
  try {
    list = parseCss(text, { context: "selectorList" });
  } catch {
    // A browser forgives a fault within these, so the rule may hold for anything.
    return /:(?:is|where)\(/i.test(text)
      ? [{ text: "*", isUnderstood: false, specificity: 0, key: "*" }]
      : [];
  }
  const selectors = childrenOf(list);
  if (/,\s*$/.test(text) || selectors.some((selector) => isBroken(selector, outer !== undefined))) return [];
  return selectors.map((selector) => new SelectorReader(outer).read(selector));
}

/** Faults that the parser lets pass: a combinator with a side missing, or anything but a state after a pseudo-element. */
function isBroken(selector: CssNode, isNested: boolean): boolean {
  const parts = childrenOf(selector);
  const isCombinator = (index: number): boolean => parts[index]?.type === "Combinator";
  const isPseudo = ({ type }: CssNode): boolean => type.startsWith("Pseudo");
  return parts.some((part, index) => {
    if (!isCombinator(index)) return isPseudoElement(part) && !parts.slice(index).every(isPseudo);
    return (index === 0 && !isNested) || index === parts.length - 1 || isCombinator(index + 1);
  });
}

/** The oldest may be written with one colon. */
function isPseudoElement(part: CssNode): boolean {
  if (part.type === "PseudoClassSelector") return /^(?:before|after|first-l(?:ine|etter))$/i.test(part.name);
  return part.type === "PseudoElementSelector";
}

/** A part of a selector as the library for matching takes it, and what it adds to the specificity. */
type Part = readonly [text: string, specificity: number];

/** Writes a selector without nesting, and notes anything in it that the library would not match as browsers do. */
class SelectorReader {
  private readonly outer: readonly Selector[] | undefined;
  private isUnderstood = true;
  private namesOuter = false;

  constructor(outer: readonly Selector[] | undefined) {
    this.outer = outer;
  }

  read(selector: CssNode): Selector {
    const parts = childrenOf(selector);
    let [text, specificity] = this.part(selector);
    if (this.outer && (!this.namesOuter || parts[0]?.type === "Combinator")) {
      const [outerText, outerSpecificity] = this.outerPart();
      [text, specificity] = [`${outerText} ${text}`, outerSpecificity + specificity];
    }
    const { generate, ident } = libraries().css;
    const subject = parts
      .slice(parts.findLastIndex(({ type }) => type === "Combinator") + 1)
      .filter(({ type }) => type === "TypeSelector" || type === "ClassSelector" || type === "IdSelector")
      .map((part) => generate(part).replace(/^[^.#]*\|/, ""))
      .at(-1);
    const { isUnderstood } = this;
    return {
      text: isUnderstood ? text : (subject ?? "*"),
      isUnderstood,
      specificity,
      key: ident.decode(subject ?? "*"),
    };
  }

  private part(node: CssNode): Part {
    const { generate } = libraries().css;
    switch (node.type) {
      case "Selector": {
        const parts = childrenOf(node).map((child) => this.part(child));
        return [parts.map(([text]) => text).join(""), parts.reduce((sum, [, added]) => sum + added, 0)];
      }
      case "SelectorList":
        return anyOf(childrenOf(node).map((child) => this.part(child)));
      case "NestingSelector":
        return this.outerPart();
      case "Combinator":
        return this.checked(" >+~".includes(node.name), [node.name, 0]);
      case "TypeSelector":
        if (node.name === "*") return ["*", 0];
        return this.checked(!node.name.includes("|"), [
          `:is(${node.name},${FOREIGN}${node.name})`,
          SPECIFICITY.name,
        ]);
      case "IdSelector":
        return this.checked(!/^-?\d/.test(node.name), [generate(node), SPECIFICITY.id]);
      case "ClassSelector":
        return [generate(node), SPECIFICITY.class];
      case "AttributeSelector":
        return this.checked(!node.name.name.includes("|") && /^i?$/i.test(node.flags ?? ""), [
          generate(node),
          SPECIFICITY.class,
        ]);
      case "PseudoClassSelector":
        return this.pseudoClass(node.name.toLowerCase(), childrenOf(node)[0]);
      case "PseudoElementSelector":
        return this.checked(NEVER.test(node.name.toLowerCase()), [NOTHING, SPECIFICITY.name]);
      default:
        return this.checked(false, ["", 0]);
    }
  }

  private pseudoClass(name: string, argument: CssNode | undefined): Part {
    if (argument === undefined) {
      return NEVER.test(name)
        ? [NOTHING, SPECIFICITY.class]
        : this.checked(STRUCTURAL.test(name), [`:${RENAMED[name] ?? name}`, SPECIFICITY.class]);
    }
    if (argument.type === "Nth") {
      const text = `:${name}(${libraries().css.generate(argument)})`;
      return this.checked(argument.selector === null, [text, SPECIFICITY.class]);
    }
    const [text, specificity] = this.part(argument);
    return this.checked(/^(?:is|where|not|has)$/.test(name), [
      `:${name}(${text})`,
      name === "where" ? 0 : specificity,
    ]);
  }

  /** What `&` stands for. */
  private outerPart(): Part {
    this.namesOuter = true;
    if (this.outer === undefined) return [":root", 0];
    const [text, specificity] = anyOf(this.outer.map((selector) => [selector.text, selector.specificity]));
    return [`:is(${text})`, specificity];
  }

  private checked(isUnderstood: boolean, part: Part): Part {
    this.isUnderstood &&= isUnderstood;
    return part;
  }
}

function anyOf(parts: readonly Part[]): Part {
  return [parts.map(([text]) => text).join(), parts.reduce((most, [, each]) => Math.max(most, each), 0)];
}
