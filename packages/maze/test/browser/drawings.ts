import { randomBits } from "@mirror-maze/bench";

const words = (text) => text.split("|");
const COLOURS = words(
  "red|#F00|rgb(100%,0%,0%)|hsl(0 100% 50%)|#ff0000ff|RGB(255 0 0 / 50%)|blue|#123456|oklch(.5 .1 200)|CanvasText|" +
    "currentColor|transparent|#0000|rgba(9,9,9,0)|hsl(0 0% 0% / 0%)|color(srgb 0 0 1 / 0)|none|none|null|ff0000|",
);
const PAINT_VALUES = {
  stroke: COLOURS,
  fill: COLOURS,
  color: COLOURS,
  display: words("none|NONE|inline|block|nothing"),
  visibility: words("hidden|visible|visible|collapse|gone"),
  opacity: words("0|0%|1|.5|-1|half"),
  "stroke-opacity": words("0|1|50%"),
  "fill-opacity": words("0|1|0.0e1"),
  "stroke-width": words("0|0px|1|2px|-1"),
};
const GEOMETRY_VALUES = {
  transform: words(
    "none|translate(3px, 10%)|scale(2, -1)|rotate(90deg)|rotate(.5turn) translateX(4px)|skewX(45deg)|" +
      "matrix(1,1,0,2,3,4)|scale(0)|translate(3, 4)|scaleY(50%)|skew(0, -45deg)",
  ),
  translate: words("5px|2px -10%|none|3 3"),
  rotate: words("90deg|200grad|none"),
  scale: words("2|1 -1|50%"),
  "transform-origin": words("center|10px 20px|right top|bottom|5 5|25% 0"),
  x: words("7px|10%|12"),
  width: words("9px|20%|auto|-1px|7"),
  d: words('path("M1 1H20V9")|none'),
};
const WIDE = words("inherit|initial|unset|revert|revert-layer|var(--a)|var(--b, none)|var(--c, var(--a))");
const COMPOUNDS = words(
  "*|g|line|rect|path|polygon|svg|.a|.b|.c|g.a|.a.b|#e2|#e5|[class]|[class~=b]|[id^='e1']|:root|:first-child|" +
    ":last-child|:nth-child(2n+1)|:nth-of-type(2)|:not(.a)|:not(:hover)|.a:hover|:is(.b, #e3)|:where(.c)|" +
    "g:has(> .a)|:empty|LINE|rect::before|a:link",
);
const AT_RULES = words(
  "@media all|@media print|@media screen and (min-width: 600px)|@media (max-width: 20em), print|@media not print|" +
    "@media (prefers-color-scheme: dark)|@media (100px < width <= 2000px)|@supports (display: grid)|" +
    "@supports not (fill: red)|@layer one|@layer two|@layer one.inner|@layer|@font-face",
);
const TRANSFORMS = words(
  "translate(5 8)|scale(.5)|rotate(30 50 50)|rotate(90)|skewX(45)|matrix(1 0 0 -1 0 90),translate(3)",
);
const CONDITIONS = words(
  'systemLanguage="de, en"|systemLanguage="xx"|requiredExtensions="x"|requiredFeatures="x"',
);

/** Makes seeded drawings out of the parts of SVG and CSS that decide what shows, with invalid ones among them. */
class Maker {
  ids = 0;

  /** With `hasReferences`, shapes have only thin strokes, so that pixels tell where their lines are. */
  constructor(seed, hasReferences) {
    this.bits = randomBits(seed);
    this.hasReferences = hasReferences;
    // Pixels are taken from an image, which is a window of its own size and has no links.
    this.atRules = AT_RULES.filter((rule) => !hasReferences || !rule.includes("width"));
    this.compounds = COMPOUNDS.filter((compound) => !hasReferences || compound !== "a:link");
    // Chromium alone shows an element with `display: contents` whatever its conditions, so no drawing has both.
    this.hasConditions = !hasReferences || seed % 2 === 0;
    const display = [...PAINT_VALUES.display, ...(this.hasConditions ? [] : ["contents"])];
    const { fill: _, ...strokeValues } = PAINT_VALUES;
    this.values = hasReferences
      ? {
          ...strokeValues,
          display,
          stroke: [...COLOURS, ...REFERENCE_PAINTS],
        }
      : PAINT_VALUES;
  }

  below = (count) => Number(this.bits(20)) % count;
  pick = (list) => list[this.below(list.length)];
  some = (most, make, separator = "") => Array.from({ length: this.below(most + 1) }, make).join(separator);
  maybe = (odds, make) => (this.below(odds) === 0 ? make() : "");

  declaration() {
    if (this.below(8) === 0)
      return `--${this.pick("abc")}: ${this.pick(words("none|red|0|hidden|var(--b)|initial"))}`;
    const isGeometry = this.below(4) === 0;
    const [name, values] = this.pick(Object.entries(isGeometry ? GEOMETRY_VALUES : this.values));
    const value = this.pick(this.below(6) === 0 ? WIDE.slice(Number(isGeometry)) : values);
    return `${name}:${this.maybe(9, () => "/* } */")} ${value}${this.maybe(6, () => " !important")}`;
  }

  selector(isNested) {
    const combinator = () => this.pick([" ", " ", " > ", " + ", "~"]);
    const text = this.pick(this.compounds) + this.maybe(3, () => combinator() + this.pick(this.compounds));
    return isNested ? this.pick([text, text, `& ${text}`, `> ${text}`, `${text} &`, "&.a"]) : text;
  }

  rule(depth, isNested) {
    if (depth > 0 && this.below(4) === 0) {
      const inner = () =>
        isNested && this.below(2) ? `${this.declaration()};` : this.rule(depth - 1, isNested);
      return `${this.pick(this.atRules)} { ${this.some(2, inner)} }`;
    }
    const item = () =>
      depth > 0 && this.below(5) === 0 ? this.rule(depth - 1, true) : `${this.declaration()};`;
    return `${this.selector(isNested)}${this.maybe(4, () => `, ${this.selector(isNested)}`)} { ${this.some(3, item, " ")} }\n`;
  }

  attributes() {
    const [name, values] = this.pick(Object.entries(this.values));
    return [
      `id="e${this.ids++}"`,
      this.maybe(2, () => `class="${this.pick(words("a|b|c|a b|b c"))}"`),
      this.maybe(2, () => `${name}="${this.pick(this.below(8) ? values : WIDE)}"`),
      this.maybe(4, () => `style='${this.some(2, () => this.declaration(), ";")}'`),
      this.maybe(4, () => `transform="${this.pick(TRANSFORMS)}"`),
      this.maybe(12, () => `transform-origin="${this.pick(GEOMETRY_VALUES["transform-origin"])}"`),
      this.hasConditions ? this.maybe(12, () => this.pick(CONDITIONS)) : "",
    ].join(" ");
  }

  shape() {
    const [x, y, u, v] = Array.from({ length: 4 }, () => 10 + this.below(30));
    const geometry = [
      `line x1="${x}" y1="${y}%" x2="${u + 40}" y2="${v}pt"`,
      `line x1="${x}" y1="${y}" x2="${u + 40}" y2="${y}"`,
      `rect x="${x}" y="${y}" width="${u}" height="${v}.5"`,
      `polygon points="${x},${y} ${x + u},${y} ${x} ${y + v}"`,
      `polyline points="${x} ${y} ${x + u} ${y + 1} ${x + 2} ${y + v}"`,
      `path d="m${x} ${y}h${u}v${v}${this.pick(["", "z"])}M${v} 60l${u}-3${this.pick(["", " 4 9", "a0 5 0 017 7"])}"`,
      `s:rect width="${u}" height="${v}"`,
      `other:rect width="${u}" height="${v}"`,
    ];
    return `<${this.pick(geometry)} ${this.attributes()}/>`;
  }

  element(depth, targets) {
    if (targets.length > 0 && this.below(3) === 0) {
      const size = this.maybe(2, () => 'width="60" height="40"');
      const href = this.pick(["href", "link:href"]);
      return `<use ${href}="#${this.pick(targets)}" x="${this.below(30)}" ${size} ${this.attributes()}/>`;
    }
    if (depth === 0 || this.below(3) > 0)
      return this.hasReferences && this.below(12) === 0 ? "&mark;" : this.shape();
    // Of a link that a switch chooses, Chromium alone shows only the first child.
    const tag = this.pick([
      "g",
      "g",
      "g",
      depth > 1 ? 'a href="#"' : "g",
      "switch",
      `svg ${this.viewport()}`,
    ]);
    return `<${tag} ${this.attributes()}>${this.some(4, () => this.element(depth - 1, targets))}</${tag.split(" ")[0]}>`;
  }

  viewport() {
    const fit = this.pick(words("none|xMinYMax slice|xMidYMid"));
    return `x="4" overflow="visible" ${this.maybe(2, () => `width="80" height="60" viewBox="5 0 100 100" preserveAspectRatio="${fit}"`)}`;
  }

  drawing() {
    const { hasReferences } = this;
    const targets = [];
    let definitions = "";
    for (const name of hasReferences ? ["p", "q", "r"] : []) {
      const content = this.element(1, targets) + this.shape();
      definitions += this.below(2)
        ? `<symbol id="${name}" ${this.viewport()}>${content}</symbol>`
        : `<g id="${name}" class="${this.pick("abc")}">${content}</g>`;
      targets.push(name);
    }
    const sheet = `${this.maybe(3, () => "@layer two, one;")}${this.some(6, () => this.rule(2, false))}`;
    const body = Array.from({ length: 5 }, () => this.element(2, targets)).join("\n");
    return `${hasReferences ? DOCTYPE : ""}<svg xmlns="http://www.w3.org/2000/svg" xmlns:s="http://www.w3.org/2000/svg"
      xmlns:other="urn:other" xmlns:link="http://www.w3.org/1999/xlink" width="200" height="200" viewBox="-20 -20 200 200"
      style="${ROOT_STYLE}" ${hasReferences ? 'fill="none"' : ""}>
      <style><![CDATA[${THIN_STROKES} ${sheet}]]></style>
      ${hasReferences ? `<defs>${GRADIENTS}${definitions}</defs>` : ""}
      <g ${hasReferences || this.below(3) ? 'stroke="black"' : ""}>${body}</g>
      <line x2="150" style="all: initial !important; stroke: black !important"/></svg>`;
  }
}

const THIN_STROKES = "* { vector-effect: non-scaling-stroke; stroke-linejoin: round }";
/** The root stays where it is, and shows. */
const ROOT_STYLE = words(
  "transform: none|translate: none|rotate: none|scale: none|display: block|opacity: 1|width: 200px",
)
  .map((declaration) => `${declaration} !important;`)
  .join("");
const REFERENCE_PAINTS = words(
  "url(#lit)|url(#clear)|url(#boxed)|url(#boxed) red|url(#gone)|url(#gone) red|context-stroke",
);
const GRADIENTS = `<linearGradient id="boxed"><stop stop-color="blue"/></linearGradient>
  <linearGradient id="lit" href="#boxed" gradientUnits="userSpaceOnUse"/>
  <radialGradient id="clear"><stop stop-opacity="0"/><stop offset="1" style="stop-color: #0000"/></radialGradient>`;
const DOCTYPE = `<!DOCTYPE svg [<!ENTITY far "70"><!ENTITY mark "<path d='M5 &far;l30 9'/>">
  <!ATTLIST polygon stroke CDATA "blue">]>`;

export const styledDrawing = (seed) => new Maker(seed, false).drawing();
export const drawingWithReferences = (seed) => new Maker(seed, true).drawing();
