export const SVG = "http://www.w3.org/2000/svg";
export const XHTML = "http://www.w3.org/1999/xhtml";
const XLINK = "http://www.w3.org/1999/xlink";

/** The prefixes that an element declares, and through `outer` those of the elements around it. */
export interface Namespaces {
  readonly byPrefix: ReadonlyMap<string, string>;
  readonly outer?: Namespaces;
}

/** A drawing cut out of a web page declares no namespace, so the usual prefixes need no declaration. */
export function usualNamespaces(): Namespaces {
  return { byPrefix: new Map(Object.entries({ svg: SVG, xlink: XLINK })) };
}

export function namespacesWithin(attributes: Record<string, string>, outer: Namespaces): Namespaces {
  let byPrefix: Map<string, string> | undefined;
  for (const name in attributes) {
    if (name !== "xmlns" && !name.startsWith("xmlns:")) continue;
    byPrefix ??= new Map();
    byPrefix.set(name.slice("xmlns:".length), attributes[name]);
  }
  return byPrefix ? { byPrefix, outer } : outer;
}

/** The namespace of a tag such as `svg:line`; "" if it has none. */
export function namespaceOf(tag: string, namespaces: Namespaces): string {
  const prefix = tag.slice(0, Math.max(0, tag.indexOf(":")));
  for (let scope: Namespaces | undefined = namespaces; scope; scope = scope.outer) {
    const namespace = scope.byPrefix.get(prefix);
    if (namespace !== undefined) return namespace;
  }
  return prefix;
}

/** Leaves XLink's `href` under the name `xlink:href`, and nothing else there. */
export function renameLink(attributes: Record<string, string>, namespaces: Namespaces): void {
  let link: string | undefined;
  for (const name in attributes) {
    if (!name.endsWith(":href")) continue;
    if (namespaceOf(name, namespaces) === XLINK) link = attributes[name];
    else delete attributes[name];
  }
  if (link !== undefined) attributes["xlink:href"] = link;
}
