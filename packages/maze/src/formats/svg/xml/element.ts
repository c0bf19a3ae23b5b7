import { MazeError, type Place, placed } from "../../../errors/maze-error.js";
import { excerpt } from "../../../errors/quote.js";
import { asMazeError } from "../../../numbers/number-kind.js";
import { positionOf } from "../../text/position.js";

export interface Element {
  /** Without a prefix. */
  readonly name: string;
  /** Whether it is in the namespace of SVG. Nothing in any other element is drawn. */
  readonly isSvg: boolean;
  /** Those of XLink have the prefix `xlink:`, whichever the file gave them. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: Element | undefined;
  readonly children: Element[];
  /** The text that lies directly within it. */
  text: string;
  /** Where its tag starts in the file. */
  readonly offset: number;
}

/** A parsed SVG file. */
export class Drawing {
  readonly root: Element;
  /** In the order of the file. */
  readonly elements: readonly Element[];
  /** The style sheets that the file links to by a processing instruction. */
  readonly linkedSheets: readonly string[];
  private readonly source: string;
  private readonly byId = new Map<string, Element>();

  constructor(source: string, elements: readonly Element[], linkedSheets: readonly string[]) {
    this.source = source;
    this.root = elements[0];
    this.elements = elements;
    this.linkedSheets = linkedSheets;
    for (const element of elements) {
      const { id } = element.attributes;
      if (id !== undefined && !this.byId.has(id)) this.byId.set(id, element);
    }
  }

  /** The element that an address such as `#door` names, if it is in this file. */
  find(address: string): Element | undefined {
    const fragment = address.trim();
    if (!fragment.startsWith("#")) return undefined;
    return this.byId.get(fragment.slice(1)) ?? this.byId.get(withoutEscapes(fragment.slice(1)));
  }

  /** Its path names the element as a CSS selector does: `path#wall`. */
  placeOf({ name, attributes: { id }, offset }: Element): Place {
    return { path: excerpt(id ? `${name}#${id}` : name), ...positionOf(this.source, offset) };
  }

  /** Runs `read`, and places at the element any error that has no line yet. */
  within<Result>(element: Element, read: () => Result): Result {
    try {
      return read();
    } catch (thrown) {
      const error = asMazeError(thrown, "");
      throw error instanceof MazeError && !error.place?.line ? placed(error, this.placeOf(element)) : error;
    }
  }
}

function withoutEscapes(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export function hrefOf({ attributes }: Element): string | undefined {
  return attributes.href ?? attributes["xlink:href"];
}

export function classesOf({ attributes }: Element): string[] {
  return attributes.class?.match(/\S+/g) ?? [];
}

/** An element's `#id` and each `.class`. */
export function selectorsOf(element: Element): string[] {
  const classes = classesOf(element).map((name) => `.${name}`);
  return element.attributes.id === undefined ? classes : [`#${element.attributes.id}`, ...classes];
}
