import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { examples } from "../../src/keeping/examples.js";
import { decodeLink, encodeLink, isLink, linkIn } from "../../src/keeping/link.js";
import { point } from "../../src/numbers/exact.js";
import { presets } from "../../src/playground/form.js";
import { defaultSettings } from "../../src/state/choices.js";
import { isEqual } from "../../src/state/equal.js";
import { frozenMaze, newMaze } from "./frozen-maze.js";

const frozen = readFileSync(new URL("../fixtures/link-v1.txt", import.meta.url), "utf8").trim();
const linkTo = (contents) => `#maze=1.${deflateSync(contents).toString("base64url")}`;

test("a version 1 link still opens", () => {
  expect(decodeLink(frozen)).toEqual({ maze: frozenMaze });
});

test("every example comes back from its link unchanged", () => {
  expect(examples.length).toBeGreaterThan(5);
  for (const maze of examples) expect(isEqual(decodeLink(encodeLink({ maze })).maze, maze)).toBe(true);
});

test("a link cut short or changed anywhere never opens as another maze", () => {
  for (let at = "#maze=1.".length; at < frozen.length - 1; at++) {
    const changed = frozen.slice(0, at) + (frozen[at] === "A" ? "B" : "A") + frozen.slice(at + 1);
    expect(() => decodeLink(frozen.slice(0, at))).toThrow("damaged");
    if (at > "#maze=1.eJw".length) expect(() => decodeLink(changed)).toThrow("damaged");
  }
});

test("a newer version, a bad maze and a link that unpacks too far each say so", () => {
  expect(() => decodeLink("#maze=4.abc")).toThrow("format version 4");
  expect(() => decodeLink(linkTo('{ "segmets": [] }'))).toThrow("segmets");
  expect(() => decodeLink(linkTo(Buffer.alloc(20 * 2 ** 20, " ")))).toThrow("16 MB");
});

const plain = { camera: undefined, bounce: 0n, settings: { ...defaultSettings, theme: "dark" } };

test("a maze seen as it would open anyway is still a version 1 link", () => {
  expect(encodeLink({ maze: frozenMaze, view: plain })).toMatch(/^#maze=1\./);
});

test("a link keeps the view and the bounce, and leaves the theme to its reader", () => {
  const view = {
    camera: { centre: point(10n ** 30n, 1), zoom: 5.25 },
    bounce: 10n ** 40n,
    horizon: 10n ** 200n,
  };
  const settings = { panel: "curve", light: "lamp", legs: 10 };
  const linked = decodeLink(
    encodeLink({ maze: newMaze, view: { ...view, settings: { ...settings, theme: "dark" } } }),
  );
  expect(linked.view).toMatchObject({ ...view, settings });
  expect(linked.view.settings).not.toHaveProperty("theme");
  expect(isEqual(linked.maze, newMaze)).toBe(true);
});

test("every exchange of the playground comes back from its link, and a link to nonsense is refused", () => {
  for (const form of Object.values(presets)) expect(decodeLink(encodeLink({ form }))).toEqual({ form });
  for (const start of ["#exchange=1.", "#maze=2."]) {
    for (const json of ["null", "{", '{"top":1}']) {
      expect(() => decodeLink(linkTo(json).replace("#maze=1.", start))).toThrow(/^(?!Cannot)/);
    }
  }
});

test("only a link that gives the size of its view has version 3", () => {
  const [camera, size] = [
    { centre: point(1, 2), zoom: 5 },
    { width: 900, height: 500 },
  ];
  const linkWith = (view, maze = frozenMaze) => encodeLink({ maze, view: { ...plain, ...view } });
  const lampOnly = { ...newMaze, ray: undefined, beam: undefined };
  const links = [
    linkWith({ size }),
    linkWith({ settings: { light: "lamp" } }, lampOnly),
    linkWith({}, lampOnly),
    linkWith({ size, bounce: 3n }),
    linkWith({ camera }),
    linkWith({ camera, size }),
  ];
  expect(links.map((link) => link["#maze=".length]).join("")).toBe("112223");
  expect(decodeLink(links[5]).view).toMatchObject({ camera, size });
  expect(() => decodeLink(linkWith({ camera, size: { width: 0, height: 9 } }))).toThrow("size in pixels");
});

test("a link is known however short it is cut, and however mail has wrapped it", () => {
  expect(["#ma", "#maze", "#exchange=", "#", "#top", "#mazes"].map(isLink)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  const lines = `https://example.org/page/${frozen}`.match(/.{1,40}/g);
  for (const text of [
    lines.join("\r\n"),
    `> ${lines.join("\n> ")}`,
    `<${lines.join("\n ")}>`,
    `${frozen}\n`,
  ]) {
    expect(linkIn(text)).toBe(frozen);
  }
  expect(decodeLink(`${frozen.slice(0, 30)}%20${frozen.slice(30)}`)).toEqual({ maze: frozenMaze });
  for (const text of ["#ma", "###\n#>#", `{ "description": "http://a/${frozen}" }`])
    expect(linkIn(text)).toBeUndefined();
});
