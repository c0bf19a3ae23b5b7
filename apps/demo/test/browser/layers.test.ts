import { rauzySteps } from "@mirror-maze/iet";
import { reduce } from "@mirror-maze/maze";
import { expect, test } from "vitest";
import { example } from "../mazes.js";
import { phone, visit } from "./visit.js";

const box = example("box");

test("the layers show the present maze, and pointing at one lights the others", async () => {
  const reduction = reduce(box);
  const { pieces } = reduction.exchange;
  const user = await visit({ maze: box });
  await user.button("Trapezoids").click();
  await user.sees(`${reduction.beams(0).length} trapezoids along (1, 1)`);
  expect(await user.page.locator(".directions").getByRole("radio").count()).toBe(4);
  await user.page.mouse.move(...(await user.pixel([3.5, 2])));
  await user.sees("runs from segment 0 to segment 2");

  await user.button("Exchange").click();
  await user.sees(`exchange of ${pieces.length} pieces`);
  const unlit = await user.picture();
  const first = pieces.indexOf(pieces.toSorted((a, b) => Number(a.start - b.start))[0]);
  const beam = reduction.beams(reduction.frameOf(pieces[first].start)).find(({ piece }) => piece === first);
  await user.page.locator(".piece rect").first().hover();
  await user.sees(`Piece ${first} runs from segment ${beam.from.segment} to segment ${beam.to.segment}`);
  expect(await user.picture()).not.toBe(unlit);

  await user.button("Curve").click();
  await user.sees("The same exchange as a curve");
  expect(await user.page.locator(".strands:not(.padding)").count()).toBe(pieces.length);
  await user.button("A googol of bounces").click();
  await user.sees(/In sight: about \d\d of \d{3} pieces/);
  await user.sees("your ray", ".curve-diagram");
});

test("the ray's mark follows the bounce slider", async () => {
  const user = await visit({ maze: box });
  for (const view of ["Exchange", "Curve"]) {
    await user.button(view).click();
    await user.type("Bounce", "2");
    await user.sees("After bounce 2");
    const overlay = user.page.locator(".diagram .overlay");
    const drawn = await overlay.innerHTML();
    const [next] = /(?<=takes it to )\d+/.exec(await user.page.getByTestId("piece").innerText());
    await user.field("Bounce").blur();
    await user.page.getByRole("slider", { name: /^Bounce/ }).press("ArrowRight");
    await user.sees(`After bounce 3 your ray is number ${next},`);
    expect(await overlay.innerHTML()).not.toBe(drawn);
  }
});

test("the induction steps, scrubs and plays, and ends knowing the ray's whole course", async () => {
  const user = await visit({ maze: box });
  const total = [...rauzySteps(reduce(box).exchange)].length;
  await user.button("Induction").click();
  await user.sees(`Cuts made 0 of ${total}`);
  await user.button("Next cut").click();
  await user.sees(`Cuts made 1 of ${total}`);
  await user.page.getByRole("slider", { name: "Cut" }).fill(`${total - 3}`);
  await user.sees(`Cuts made ${total - 3} of`);
  await user.pick("10");
  await user.button("Play").click();
  await user.sees(/Nothing is left of the range.*Range left 0 of/);
});

test("a maze with too many pieces says what is not drawn", async () => {
  const segments = Array.from({ length: 400 }, (_, n) => {
    const [x, y] = [3 * (n % 20), 3 * Math.floor(n / 20)];
    return { from: [x, y], to: [x + 2, y + (n % 3) * 2 - 2] };
  });
  const user = await visit({ maze: { segments, ray: { start: [1, "1/3"], direction: [13, 8] } } });
  await user.button("Exchange").click();
  await user.sees("Only the 1,200 widest are drawn");
  await user.button("Curve").click();
  await user.sees("too fine to draw");
});

test("every view fits a phone, names its controls, and follows the theme", async () => {
  const user = await visit({ device: { ...phone, colorScheme: "dark" } });
  const views = {
    Path: "Left out",
    Trapezoids: "trapezoids along",
    Exchange: "Point at a piece",
    Induction: "Cuts made",
    Curve: "In sight",
    Race: "Ready",
    Aim: "Direction",
    Playground: "Its period",
  };
  for (const [view, text] of Object.entries(views)) {
    await user.button(view).tap();
    await user.sees(text);
    // What was chosen is in sight under the maze, with no scrolling.
    const { y } = await user.page.locator(".panel, .inspector, .definition").boundingBox();
    expect(y + (await user.page.evaluate(() => scrollY))).toBeLessThan(phone.viewport.height - 180);
    expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width);
    expect(await user.page.locator("body").ariaSnapshot()).not.toMatch(
      /- (button|textbox|slider|radio|img)(:|$| \[)/m,
    );
  }
  const background = () =>
    user.page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  expect(await background()).not.toBe("rgb(255, 255, 255)");
  await user.button("Use the light theme").tap();
  expect(await background()).toBe("rgb(255, 255, 255)");
});

test("one ray can be followed through every view to its answer", async () => {
  const user = await visit({ maze: example("periodic") });
  const isRayDrawn = async () => (await user.rayLines()).length > 0;
  await user.button("Bands").click();
  await user.sees("Your ray's band: A loop of 56 bounces", '.entries [aria-current="true"]');
  expect(await isRayDrawn()).toBe(true);
  await user.button("Trapezoids").click();
  await user.sees("At its start your ray runs in the trapezoid from segment 6 to segment 3");
  expect(await isRayDrawn()).toBe(true);

  await user.button("Box").click();
  await user.button("Next bounce").click();
  await user.sees(/After bounce 1 your ray runs in the trapezoid from segment 2 to segment 1: piece 5/);
  await user.button("Previous bounce").click();
  await user.button("Curve").click();
  await user.sees(
    /At its start your ray has no number yet. Its first bounce makes it number \d+, and piece 5/,
  );
  await user.button("Induction").click();
  await user.sees("Your ray is in the tower of piece 5");
  await user.sees(/equal above equal below your ray/, ".induction-diagram");
  await user.button("Skip to its answer").click();
  await user.sees("at bounce 9: that is the answer");
});

test("the picture numbers the segments, and no control lies over the canvas's labels", async () => {
  // Far from the origin, no number on an axis can be taken for a segment's.
  const polygons = [
    {
      points: [
        [100, 100],
        [107, 100],
        [107, 104],
        [100, 104],
      ],
    },
  ];
  const user = await visit();
  await user.open("far.json", JSON.stringify({ polygons, ray: { start: [100, 100], direction: [1, 1] } }));
  await user.answer("after 9 bounces");
  expect(await user.labels()).toEqual(expect.arrayContaining(["0", "1", "2", "3", "start", "end"]));
  const [tools, canvas] = await Promise.all(
    [".tools", "canvas"].map((part) => user.page.locator(part).boundingBox()),
  );
  expect(tools.y + tools.height).toBeLessThanOrEqual(canvas.y);
});

test.each([
  [320, 568],
  [390, 844],
])(
  "at %i by %i the tools fit, the hint covers nothing, and the answer stays in sight",
  async (width, height) => {
    const user = await visit({ maze: box, device: { ...phone, viewport: { width, height } } });
    const boxOf = (selector) => user.page.locator(selector).boundingBox();
    await user.button("Polygon").tap();
    await user.settle();
    const [canvas, hint] = [await boxOf("canvas"), await boxOf(".hint")];
    expect(hint.y).toBeGreaterThanOrEqual(canvas.y + canvas.height - 1);
    const overflows = (rows) =>
      rows.filter((row) => row.scrollWidth > row.clientWidth).map((row) => row.className);
    expect(await user.page.locator("html, .tools, .header, .header .tabs").evaluateAll(overflows)).toEqual(
      [],
    );
    await user.button("Aim").tap();
    await user.type("Direction x", "2");
    await user.field("Description").tap();
    await user.settle();
    expect([await user.page.evaluate(() => scrollY > 100), (await boxOf(".verdict")).y]).toEqual([true, 0]);
  },
);
