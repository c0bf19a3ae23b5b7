import type { Options } from "css-select";
import type { Allowance } from "../../allowance.js";
import { libraries } from "../libraries.js";
import { type Element, hrefOf } from "../xml/element.js";
import { FOREIGN, type Selector } from "./selectors.js";

/** Matches selectors against a drawing's elements. Each step through the tree is paid for. */
export class Matcher {
  /**
   * The element that a `use` refers to, while it or anything in it is being matched. A browser shows a copy of
   * it, which has no parent and no siblings.
   */
  copied: Element | undefined;
  private readonly options: Options<Element, Element>;

  constructor(allowance: Allowance) {
    const paid = <Result>(values: number, result: Result): Result => {
      allowance.spend(values);
      return result;
    };
    const parentOf = (element: Element): Element | null =>
      (element !== this.copied && element.parent) || null;
    // A browser leaves the elements of other namespaces out of a copy.
    const childrenOf = ({ children }: Element): Element[] =>
      this.copied ? paid(children.length / 8, children).filter(({ isSvg }) => isSvg) : children;
    // A prefix is no part of an attribute's name.
    const attributeOf = ({ attributes }: Element, name: string): string | undefined =>
      name.includes(":") ? undefined : attributes[name];
    const isRoot = ({ parent }: Element): boolean => parent === undefined;
    const isLink = (element: Element): boolean => element.name === "a" && hrefOf(element) !== undefined;
    this.options = {
      xmlMode: true,
      cacheResults: false,
      pseudos: {
        root: isRoot,
        never: () => false,
        empty: ({ children, text }) => children.length === 0 && text === "",
        "svg-link": isLink,
      },
      adapter: {
        isTag: (_): _ is Element => true,
        getName: ({ name, isSvg }) => (isSvg ? name : FOREIGN + name),
        getAttributeValue: attributeOf,
        hasAttrib: (element, name) => attributeOf(element, name) !== undefined,
        getParent: (element) => paid(1 / 4, parentOf(element)),
        getChildren: (element) => paid(1 + element.children.length / 8, childrenOf(element)),
        getSiblings: (element) => {
          const parent = parentOf(element);
          const siblings = parent ? childrenOf(parent) : [element];
          return paid(1 + siblings.length / 64, siblings);
        },
        getText: ({ text }) => text,
        removeSubsets: (elements) => elements,
      },
    };
  }

  /** The test for a selector. One that the library refuses, as it does `:nth-child(x)`, matches nothing. */
  compile({ text }: Selector): (element: Element) => boolean {
    try {
      return libraries().compileSelector(text, this.options);
    } catch {
      return () => false;
    }
  }
}
