import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMaze, readMaze } from "../../../src/formats/index.js";
import * as real from "../../../src/formats/real.js";
import { endsOf, errorOf, SEED } from "../support.js";
import { LINE, read, svg } from "./support.js";

/** With a stretch between each two, every turn doubles the cosines that a coordinate is the sum of. */
const FINE_TURNS = Array.from({ length: 30 }, (_, i) => `rotate(1.${2 ** i}1)`);

test("a drawing is a maze of two-sided mirrors, with y down", () => {
  expect(readMaze(svg(LINE))).toMatchObject({
    format: "svg",
    maze: { segments: [{ left: "mirror", right: "mirror" }], yDown: true, corners: "stop" },
  });
});

test.each([
  ['<line x1="0.1" y1="-2e1" x2="1in" y2="25.4mm"/>', "1/10,-20 96,96"],
  ['<line x2="50%" y2="50%"/>', "0,0 100,50"],
  ['<polyline points="0,0 1-2 .5.5"/>', "0,0 1,-2 | 1,-2 1/2,1/2"],
  ['<polygon points="0 0, 1 0, 1 0, 0 1, 0 0"/>', "0,0 1,0 | 1,0 0,1 | 0,1 0,0"],
  ['<rect x="1" width="2" height="3" rx="1" ry="0"/>', "1,0 3,0 | 3,0 3,3 | 3,3 1,3 | 1,3 1,0"],
  ['<path d="m1,1 2,0v1H0zm0 5 0 1"/>', "1,1 3,1 | 3,1 3,2 | 3,2 0,2 | 0,2 1,1 | 1,6 1,7"],
  ['<path d="M0 0 c0,0 1,1 3,3 Q 4 3 5 3"/>', "0,0 3,3 | 3,3 5,3"],
  ['<path d="M0 0h1s0 1 0 2S1 4 1 5t1 1"/>', "0,0 1,0 | 1,0 1,2 | 1,2 1,5 | 1,5 2,6"],
  ['<g stroke-opacity="0"><line y2="1"/><line x2="1" stroke-opacity=".5"/></g>', "0,0 1,0"],
  ['<g transform="translate(5)scale(2 3)"><line x2="1" y2="1" transform="translate(0,1)"/></g>', "5,3 7,6"],
  ['<path d="M0 0h1v1M5 5h1" stroke="none"/>', "0,0 1,0 | 1,0 1,1 | 1,1 0,0"],
  ['<s:line xmlns:s="http://www.w3.org/2000/svg" x2="1"/><line xmlns="urn:other" y2="1"/>', "0,0 1,0"],
  ['<use xmlns:l="http://www.w3.org/1999/xlink" l:href="#a"/><defs><line id="a" x2="1"/></defs>', "0,0 1,0"],
  ['<switch><line y2="1" systemLanguage=""/><line x2="1" requiredFeatures="x"/></switch>', "0,0 1,0"],
  ['<line x2="1" transform="matrix(0 1 -1 0 2 3)"/>', "2,3 2,4"],
  ['<line x2="2" transform="rotate(-90 1 1)"/>', "0,2 0,0"],
  ['<line x2="2" transform="rotate(30)"/>', "0,0 sqrt(3),1"],
  ['<line y2="2" transform="skewX(45)"/><line x2="1" transform="skewY(60)"/>', "0,0 2,2 | 0,0 1,sqrt(3)"],
  ['<use href="#a" y="2" transform="scale(2)"/><defs><line id="a" x2="1"/></defs>', "0,4 2,4"],
  [
    '<symbol id="s" viewBox="0 0 1 1"><line x2="1"/></symbol><use xlink:href="#s" width="8" height="4"/>',
    "2,0 6,0",
  ],
  [
    '<svg x="1" width="8" height="4" viewBox="1 0 1 1" preserveAspectRatio="none"><line x2="1" y2="1"/></svg>',
    "-7,0 1,4",
  ],
  [
    '<svg width="8" height="4" viewBox="0 0 1 1" preserveAspectRatio="xMinYMax slice"><line x2="1"/></svg>',
    "0,-4 8,-4",
  ],
  [`<switch><foreignObject requiredExtensions="x"/><g>${LINE}</g><line y2="1"/></switch>`, "0,0 1,0"],
  [`<g visibility="hidden"><line y2="1"/><line x2="1" visibility="visible"/></g>`, "0,0 1,0"],
  [
    '<style>line{display:none} #a{display:inline} .b{display:none}</style><line id="a" class="b" x2="1"/>',
    "0,0 1,0",
  ],
])("%s is %s", (body, ends) => {
  expect(read(body)).toBe(ends);
});

test.each([
  '<defs><circle r="1"/></defs><clipPath><rect width="1" height="1"/></clipPath><marker><line y2="1"/></marker>',
  '<g style="display: none"><circle r="1"/></g>',
  '<line y2="1" opacity="0"/><line y2="1" stroke="none"/>',
  '<g fill="none" stroke="none"><rect width="1" height="1"/></g>',
  '<rect width="1" height="1" stroke="none" fill="white" fill-opacity="0"/><line y2="1" style="stroke:red;stroke-opacity:0"/>',
  '<circle class="a b"/><style><![CDATA[ /* } */ @media print { .b{display:block} } .c, circle.b{display:none} ]]></style>',
  '<style>.a{display:none !important}</style><circle class="a" style="display:block"/>',
  '<circle r="0"/><path d="none"/><line y2="1" transform="scale(0)"/>',
  '<linearGradient id="g"><stop stop-opacity="0"/></linearGradient><line x2="1" y2="1" stroke="url(#g)"/>',
  '<text>mirror</text><image href="a.png"/><sodipodi:namedview><line y2="1"/></sodipodi:namedview>',
])("%s adds no mirror", (body) => {
  expect(read(LINE + body)).toBe("0,0 1,0");
});

test("nested transforms agree with their product in doubles", () => {
  const small = fc.integer({ min: -5, max: 5 });
  const step = fc.oneof(
    fc.tuple(small, small).map(([a, b]) => [`translate(${a} ${b})`, (x, y) => [x + a, y + b]]),
    fc.constant(["scale(-2,.5)", (x, y) => [-2 * x, y / 2]]),
    fc.tuple(small, small).map(([k, a]) => {
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((k * Math.PI) / 12));
      return [`rotate(${15 * k} ${a} 0)`, (x, y) => [a + (x - a) * cos - y * sin, (x - a) * sin + y * cos]];
    }),
  );
  fc.assert(
    fc.property(fc.array(fc.array(step, { maxLength: 2 }), { maxLength: 3 }), (groups) => {
      const opening = groups
        .map((steps) => `<g transform="${steps.map(([text]) => text).join(", ")}">`)
        .join("");
      const { to } = real.parseMaze(svg(`${opening}<line x2="3" y2="1"/>${"</g>".repeat(groups.length)}`))
        .segments[0];
      const expected = groups.flat().reduceRight(([x, y], [, move]) => move(x, y), [3, 1]);
      for (const axis of [0, 1]) expect(to[axis].toNumber()).toBeCloseTo(expected[axis], 9);
    }),
    { ...SEED, numRuns: 40 },
  );
});

test.each([
  ['<circle id="sun" r="1"/>', /a circle is curved/, "circle#sun"],
  ['<rect width="2" height="2" rx="1"/>', /rounded corners/, "rect"],
  ['<path d="M0 0C1 1 2 1 3 0"/>', /Bézier curve \("C"\)/, "path"],
  ['<path d="M0 0c5 0 5 0 3 0"/>', /Bézier/, "path"],
  ['<path d="M0 0c1 0 2 0 3 0s0 1 0 2"/>', /Bézier curve \("s"\)/, "path"],
  ['<path d="M0 0Q1 0 2 0T2 2"/>', /Bézier curve \("T"\)/, "path"],
  ['<path d="M0 0a1 1 0 0 0 2 0"/>', /arc/, "path"],
  ['<polygon points="0 0 1 0 1"/>', /expected a number in "points"/, "polygon"],
  ['<line x2="1,5"/>', /x2="1,5"/, "line"],
  ['<line x2="2em"/>', /x2="2em"/, "line"],
  ['<use href="other.svg#a"/>', /not in the file/, "use"],
  ['<use id="a" href="#a"/>', /in a circle/, "use#a"],
  [`<line x2="1" transform="${FINE_TURNS.join(" scale(2 1) ")}"/>`, /--max-digits/, "line"],
  ['<line x2="1e99999"/>', /--max-digits/, "line"],
])("%s is refused by name and place", (body, cause, path) => {
  expect(errorOf(() => read(body))).toMatchObject({
    message: expect.stringMatching(cause),
    place: { path, line: 2, column: 1 },
  });
});

test("turns by any decimal degrees are exact, so two that make a right angle give integers", () => {
  const endOf = (body) => real.parseMaze(svg(body)).segments[0].to;
  const [x, y] = endOf('<line x2="1" transform="rotate(33.6901)"/>');
  expect(x.equals(real.parseNumber("cos(33.6901deg)"))).toBe(true);
  expect(y.equals(real.parseNumber("sin(33.6901deg)"))).toBe(true);
  expect(`${endOf('<g transform="rotate(22.3)"><line x2="5" transform="rotate(67.7)"/></g>')}`).toBe("0,5");
});

test("a rotation is rounded only on request, and the entry for lattices names the other", () => {
  expect(read('<line x2="5" transform="rotate(36.86989764584402)"/>', { roundAngles: true })).toBe("0,0 4,3");
  expect(errorOf(() => parseMaze(svg('<line x2="1" transform="rotate(30)"/>'))).message).toMatch(
    /maze\/real/,
  );
});

test("walls and shapes to ignore are named by colour, id, class or layer", () => {
  const text = svg(`<line x2="1" stroke="#F00"/><line id="door" y2="1"/><line class="a b" x2="-1"/>
    <g inkscape:label="Layer 1" stroke="blue"><line y2="-1"/></g><circle stroke="none" fill="rgb(0, 128, 0)"/>`);
  const wallsOf = (walls) =>
    parseMaze(text, { walls, ignore: "green" })
      .segments.map(({ left }) => left[0])
      .join("");
  expect(["red", "#door, .b", "Layer 1", "rgb(0,0,255),door"].map(wallsOf)).toEqual([
    "wmmm",
    "mwwm",
    "mmmw",
    "mwmw",
  ]);
  expect(errorOf(() => wallsOf("pink"))).toMatchObject({
    message: expect.stringMatching(/"pink".*"#f00"/),
    place: { path: "walls" },
  });
});

test("a declared entity is expanded", () => {
  const declare = (body) =>
    `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY e "1">]><svg xmlns:x="&e;">${body}</svg>`;
  expect(endsOf(parseMaze(declare(LINE)))).toEqual(["0,0 1,0"]);
  expect(endsOf(parseMaze(declare('<line x2="2&e;"/>')))).toEqual(["0,0 21,0"]);
});

test("shapes in an entity count, but no other file is read", () => {
  const declare = (entity) => `<!DOCTYPE svg [<!ENTITY e ${entity}>]>${svg("&e;")}`;
  expect(endsOf(parseMaze(declare(`'${LINE}'`)))).toEqual(["0,0 1,0"]);
  expect(errorOf(() => parseMaze(declare('SYSTEM "line.xml"'))).message).toMatch(/nothing is fetched/);
  expect(errorOf(() => parseMaze(declare('"&e;"'))).message).toMatch(/in a circle/);
});

test("a file that is cut short, or shows nothing, says so", () => {
  expect(errorOf(() => parseMaze(svg(LINE).slice(0, -3))).message).toMatch(/not well-formed/);
  expect(errorOf(() => read("<g/>")).message).toMatch(/no straight shape/);
});

test("the limits hold, also for references that multiply", () => {
  const doubling = Array.from(
    { length: 25 },
    (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(2)}</g>`,
  );
  const body = `<defs><line id="g0" x2="1"/>${doubling.join("")}</defs><use href="#g25"/>`;
  expect(errorOf(() => read(body, { limits: { maxSegments: 100 } })).message).toMatch(/--max-segments/);
  expect(errorOf(() => read(body)).message).toMatch(/more than 500000 segments/);
  expect(errorOf(() => read("<g>".repeat(100))).message).toMatch(/--max-depth/);
});
