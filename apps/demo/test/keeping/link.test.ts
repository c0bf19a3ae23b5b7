import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { examples } from "../../src/keeping/examples.js";
import { decodeLink, encodeLink } from "../../src/keeping/link.js";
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
  for (const maze of examples) expect(isEqual(decodeLink(encodeLink({ maze })), { maze })).toBe(true);
});

test("a link cut short or changed anywhere never opens as another maze", () => {
  for (let at = "#maze=1.".length; at < frozen.length - 1; at++) {
    const changed = frozen.slice(0, at) + (frozen[at] === "A" ? "B" : "A") + frozen.slice(at + 1);
    expect(() => decodeLink(frozen.slice(0, at))).toThrow("damaged");
    if (at > "#maze=1.eJw".length) expect(() => decodeLink(changed)).toThrow("damaged");
  }
});

test("a newer version, a bad maze and a link that unpacks too far each say so", () => {
  expect(() => decodeLink("#maze=3.abc")).toThrow("format version 3");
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
  expect(linked.view).toEqual({ ...view, settings });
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
