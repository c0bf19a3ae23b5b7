import type { Condition, Viewer } from "./viewer.js";
import type { Element } from "./xml/element.js";

const KNOWN_EXTENSIONS = ["http://www.w3.org/1999/xhtml", "http://www.w3.org/1998/Math/MathML"];

/** Tests the attributes that make an element conditional. Every viewer of a drawing is asked about the same conditions. */
export class ConditionalAttributes {
  private readonly byList = new Map<string, Condition>();

  /** Whether an element's `requiredExtensions` and `systemLanguage` let it show. Browsers ignore `requiredFeatures`. */
  allow(element: Element, viewer: Viewer): boolean {
    const { requiredExtensions, systemLanguage } = element.attributes;
    const extensions = requiredExtensions?.trim().split(/\s+/) ?? [];
    if (!extensions.every((extension) => KNOWN_EXTENSIONS.includes(extension))) return false;
    if (systemLanguage === undefined) return true;
    const condition = this.byList.get(systemLanguage) ?? {
      text: `systemLanguage="${systemLanguage}"`,
      element,
      usually: /(?:^|,)\s*en(?![a-z])/i.test(systemLanguage),
    };
    this.byList.set(systemLanguage, condition);
    return systemLanguage.trim() !== "" && viewer.holds(condition);
  }
}
