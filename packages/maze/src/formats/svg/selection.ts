import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { marksOf } from "./style.js";
import type { Element } from "./xml.js";

/** The basic colours of CSS, which editors save by name or by number. */
const COLOURS: Readonly<Record<string, string>> = {
  black: "#000000",
  white: "#ffffff",
  gray: "#808080",
  grey: "#808080",
  silver: "#c0c0c0",
  red: "#ff0000",
  maroon: "#800000",
  lime: "#00ff00",
  green: "#008000",
  blue: "#0000ff",
  navy: "#000080",
  yellow: "#ffff00",
  olive: "#808000",
  aqua: "#00ffff",
  cyan: "#00ffff",
  teal: "#008080",
  fuchsia: "#ff00ff",
  magenta: "#ff00ff",
  purple: "#800080",
  orange: "#ffa500",
};
const LAYER_NAMES = ["inkscape:label", "data-name"];

/** The shapes that an option names, in a list such as `red,#door,.glass,Layer 1`. */
export class Selection {
  private readonly option: string;
  private readonly names: readonly string[];
  private readonly unmet: Set<string>;

  constructor(list: string | undefined, option: string) {
    this.option = option;
    this.names = (list?.match(/(?:rgb\([^()]*\)|[^,])+/g) ?? []).map((name) => name.trim()).filter(Boolean);
    this.unmet = new Set(this.names);
  }

  /** Whether it names an element by its id, its class or the name of its layer. */
  hasElement(element: Element): boolean {
    if (this.names.length === 0) return false;
    const marks = marksOf(element);
    const labels = [
      ...marks,
      ...marks.map((mark) => mark.slice(1)),
      ...LAYER_NAMES.map((key) => element.attributes[key]),
    ];
    return this.has((name) => labels.includes(name));
  }

  hasColour(colour: string): boolean {
    return this.has((name) => hexOf(name) === hexOf(colour));
  }

  /** A name that fits nothing is a slip, which would silently leave a wall a mirror. */
  checkAllMet(colours: ReadonlySet<string>): void {
    const [unmet] = this.unmet;
    if (unmet === undefined) return;
    const shown = [...colours].slice(0, 10).map(quote).join(", ");
    const cure = `name an id, a class, a layer or one of its colours: ${shown}`;
    throw new MazeError(
      "bad-value",
      `nothing that shows in the drawing is ${quote(unmet)}`,
      { path: this.option },
      cure,
    );
  }

  private has(fits: (name: string) => boolean): boolean {
    const met = this.names.filter(fits);
    for (const name of met) this.unmet.delete(name);
    return met.length > 0;
  }
}

/** A colour as `#rrggbb`, where it is written in a form that we know. */
function hexOf(colour: string): string {
  const text = colour.toLowerCase();
  if (Object.hasOwn(COLOURS, text)) return COLOURS[text];
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, "$&$&");
  const channels = /^rgb\( *(\d+)[, ]+(\d+)[, ]+(\d+) *\)$/.exec(text)?.slice(1);
  return channels
    ? `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`
    : text;
}
