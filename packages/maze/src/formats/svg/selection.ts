import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { colourKey } from "./css/colour.js";
import { isPlotted } from "./plot.js";
import { type Element, selectorsOf } from "./xml/element.js";

const LAYER_NAMES = ["inkscape:label", "data-name"];
/** Commas part the names, but not within a colour such as `rgb(0, 0, 255)`. */
const NAME = /(?:[a-z]\([^()]*\)|[^,])+/gi;
const COLOURS_LISTED = 10;

/** The name of a page that is painted behind a drawing. No id or class starts with a colon. */
export const PAGE = ":page";
/** The name of what a plot plots. */
export const PLOT = ":plot";

/** The shapes that an option names, in a list such as `red,#door,.glass,Layer 1`. */
export class Selection {
  readonly names: readonly string[];
  private readonly option: string;
  private readonly unmet: Set<string>;
  private readonly namesOfColours = new Map<string, string[]>();

  constructor(list: string | undefined, option: string) {
    this.option = option;
    this.names = (list?.match(NAME) ?? []).map((name) => name.trim()).filter(Boolean);
    // One call may serve many drawings, of which only some have a page.
    this.unmet = new Set(this.names.filter((name) => name !== PAGE || option !== "ignore"));
  }

  /** Whether it names an element by its id, its class or the name of its layer. */
  hasElement(element: Element): boolean {
    if (this.names.length === 0) return false;
    const selectors = selectorsOf(element);
    const labels = [
      ...selectors,
      ...selectors.map((selector) => selector.slice(1)),
      ...LAYER_NAMES.map((key) => element.attributes[key]),
      isPlotted(element) && PLOT,
    ];
    return this.meet(this.names.filter((name) => labels.includes(name)));
  }

  hasColour(colour: string): boolean {
    if (this.names.length === 0) return false;
    const names =
      this.namesOfColours.get(colour) ?? this.names.filter((name) => colourKey(name) === colourKey(colour));
    this.namesOfColours.set(colour, names);
    return this.meet(names);
  }

  /** A name that fits nothing is a slip, which would silently leave a wall a mirror. */
  checkAllMet(colours: ReadonlySet<string>): void {
    const [unmet] = this.unmet;
    if (unmet === undefined) return;
    const cure = `name an id, a class, a layer or one of its colours: ${listed([...colours])}`;
    const problem = `nothing that shows in the drawing is ${quote(unmet)}`;
    throw new MazeError("bad-value", problem, { path: this.option }, cure);
  }

  private meet(names: readonly string[]): boolean {
    for (const name of names) this.unmet.delete(name);
    return names.length > 0;
  }
}

/** The first few of some names, for a message. */
export function listed(names: readonly string[]): string {
  return names.slice(0, COLOURS_LISTED).map(quote).join(", ");
}
