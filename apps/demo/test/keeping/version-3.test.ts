import { createMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { begin } from "../../src/editor/history.js";
import { decodeLink, encodeLink } from "../../src/keeping/link.js";
import { decodeState, encodeState } from "../../src/keeping/saved-state.js";
import { presets } from "../../src/playground/form.js";
import { defaultSettings } from "../../src/state/choices.js";
import { isEqual } from "../../src/state/equal.js";
import { example } from "../mazes.js";

function stored(maze, settings = {}) {
  const view = { camera: undefined, bounce: 0n, settings: { ...defaultSettings, ...settings } };
  const state = encodeState({ ...view, history: begin(maze), playground: begin(Object.values(presets)[0]) });
  const link = encodeLink({ maze, view });
  return { state, link, versions: [JSON.parse(state).version, Number(link["#maze=".length])] };
}

test.each([
  ["glue", example("portal-puzzle")],
  ["repetition", example("wind-tree")],
  ["a decimal angle", createMaze({ ray: { start: [0, 0], direction: "22.3deg" } })],
])("a maze with %s has version 3, and comes back whole", (_, maze) => {
  const { state, link, versions } = stored(maze);
  expect(versions).toEqual([3, 3]);
  expect(
    [decodeState(state).history.present, decodeLink(link).maze].map((back) => isEqual(back, maze)),
  ).toEqual([true, true]);
});

test("a lamp's new settings are written only when they are used, and then under version 3", () => {
  const plain = stored(example("box"));
  expect([plain.versions, plain.state.includes("lamp")]).toEqual([[1, 1], false]);
  for (const settings of [{ lampList: "echoes" }, { lampPicture: "rays" }]) {
    const { state, link, versions } = stored(example("box"), settings);
    expect(versions).toEqual([3, 3]);
    expect([decodeState(state), decodeLink(link).view]).toMatchObject([{ settings }, { settings }]);
  }
});

test("a link keeps the length of a course, unless the page cannot draw it", () => {
  const courseAfter = (course) => {
    const view = { camera: undefined, bounce: 0n, course, settings: {} };
    return decodeLink(encodeLink({ maze: example("wind-tree"), view })).view.course;
  };
  expect([40, 1e9, "40"].map(courseAfter)).toEqual([40, undefined, undefined]);
});

test("a pair that names no segment is refused as damage", () => {
  const { state } = stored(example("portal-puzzle"));
  expect(() => decodeState(state.replace("[[1,2]", "[[1,99]"))).toThrow("number of a segment");
});
