import { expect, test } from "vitest";
import { parseMaze } from "../../../src/formats/real.js";
import { errorOf } from "../support.js";
import { LINE, read, svg } from "./support.js";

const sheet = (rules) => `<style><![CDATA[${rules}]]></style>`;
const isShown = (rules) => read(`${sheet(rules)}${LINE}<g><line id="i" class="a" y2="1"/></g>`).includes("|");

test.each([
  "g > line { display: none }",
  "line + g :not(:hover) { stroke: none }",
  "[class~=a]:only-child { visibility: hidden }",
  "@media screen { .a { opacity: 0% } }",
  "@supports (fill: red) { .a { stroke-width: 0 } }",
  ".a { display: none } @layer low { #i { display: inline } }",
  "@layer low { .a { display: none !important } } #i { display: inline !important }",
  "g { color: red; .a { display: none } }",
  ":root { --paint: none } .a { stroke: var(--paint, red) }",
  ".a { stroke: initial }",
  "g { stroke: none } .a { stroke: red } #i { stroke: unset }",
  ".a { stroke: none; stroke: nonsense; stroke: }",
  ".a { stroke: rgba(9, 9, 9, 0) }",
  ".a { stroke: #0000 }",
  "g { color: hsl(0 0% 0% / 0%) } .a { stroke: currentColor }",
])("%s hides the line", (rules) => {
  expect(isShown(rules)).toBe(false);
});

test.each([
  "@media print { .a { display: none } }",
  ".a:hover, .a::before { display: none }",
  "g::before line, .a { display: none }",
  "@starting-style { .a { display: none } }",
  ".a { display: none } #i { display: revert }",
  ".a { stroke: var(--absent) }",
  ":root { --x: 1 } text > tspan { transform: rotateX(1rad) } @font-face { font-family: a }",
  ".a:lang(de) { stroke: red }",
])("%s leaves the line", (rules) => {
  expect(isShown(rules)).toBe(true);
});

test.each([
  ["transform: scale(2)", "0,0 4,0"],
  ["transform: none", "0,0 2,0"],
  ["translate: 10% 1px", "21,1 23,1"],
  ["rotate: .25turn; scale: 2", "0,2 0,6"],
  ["transform: scale(-1); transform-box: fill-box; transform-origin: center", "2,0 0,0"],
  ["transform: scale(-1); transform-origin: initial", "200,100 198,100"],
  ["transform: scale(-1); transform-origin: 5 5", "0,0 -2,0"],
  ['d: path("M0 0V3")', "1,0 1,3"],
])("%s moves or reshapes a path to %s", (style, ends) => {
  expect(read(`<path d="M0 0h2" transform="translate(1)" style='${style}'/>`)).toBe(ends);
});

test("a width needs its unit in a sheet, but not in a style attribute", () => {
  const rect = (more) => `<rect width="2" height="1" ${more}/>`;
  expect(read(`${sheet("rect { width: 7 }")}${rect("")}`)).toMatch(/^0,0 2,0 /);
  expect(read(rect('style="width: 7"'))).toMatch(/^0,0 7,0 /);
});

test("an element of another namespace is not of a shape's type", () => {
  const body = `${sheet("line:nth-of-type(2) { display: none }")}<o:line xmlns:o="urn:o"/>${LINE}<line y2="1"/>`;
  expect(read(body)).toBe("0,0 1,0");
});

test.each([
  ["line:lang(de) { display: none }", /"line:lang\(de\)" may hide/],
  ["line { transform: rotateX(45deg) }", /rotatex/],
  ["line { rotate: 30deg }", /use the transform attribute/],
  ["line { offset-path: path('M0 0H9') }", /offset-path/],
  ["rect { rx: 1px }", /rounded corners/],
])("%s is refused by name", (rules, cause) => {
  expect(errorOf(() => read(`${sheet(rules)}${LINE}<rect width="5" height="5"/>`)).message).toMatch(cause);
});

test("every spelling of a colour names it", () => {
  const spellings = ["RED", "#f00", "#FF000080", "rgb(100%,0%,0%)", "rgb(255 0 0 / .5)", "hsl(0, 100%, 50%)"];
  const body = [...spellings, "#f01"].map((stroke) => `<line x2="1" stroke="${stroke}"/>`).join("");
  const sides = parseMaze(svg(body), { walls: "red" }).segments.map(({ left }) => left);
  expect(sides).toEqual([...spellings.map(() => "wall"), "mirror"]);
});
