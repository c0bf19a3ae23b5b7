import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withRay, withSegment } from "../../src/editor/edits.js";
import { begin, record } from "../../src/editor/history.js";
import { decodeState, encodeState } from "../../src/keeping/saved-state.js";
import { point } from "../../src/numbers/exact.js";
import { isEqual } from "../../src/state/equal.js";
import { frozenMaze, newMaze } from "./frozen-maze.js";

const frozen = readFileSync(new URL("../fixtures/state-v1.json", import.meta.url), "utf8");
const state = decodeState(frozen);

test("version 1 saved work still opens", () => {
  expect(state).toEqual({
    history: {
      present: frozenMaze,
      past: [{ ...frozenMaze, targets: [] }],
      future: [withRay(frozenMaze, { direction: point(0, 0) })],
    },
    camera: { centre: point(3, 1), zoom: 5.5 },
    bounce: 10n ** 20n,
    settings: { page: "maze", panel: "path", theme: "dark", legs: 10, speed: 4 },
    playground: begin({ top: "a b", bottom: "b a", lengths: "3 10^9", flipped: "", start: "2", steps: "-1" }),
  });
});

test("a maze that breaks the rules is kept as it is", () => {
  const history = { ...state.history, present: withSegment(frozenMaze, 0, { to: point(7, 3) }) };
  expect(decodeState(encodeState({ ...state, history }))).toEqual({ ...state, history });
});

test("a step that is too large is left out, but never the steps behind it or the maze itself", () => {
  const large = { ...frozenMaze, segments: Array(8000).fill(frozenMaze.segments[0]) };
  const history = { present: large, past: [frozenMaze, large, frozenMaze], future: [] };
  const kept = decodeState(encodeState({ ...state, history })).history;
  expect([kept.present.segments.length, kept.past]).toEqual([8000, [frozenMaze, frozenMaze]]);
});

test("a newer version and a damaged maze are refused, and an unknown setting is dropped", () => {
  expect(() => decodeState('{ "version": 4 }')).toThrow("format version 4");
  expect(() => decodeState(frozen.replace("triangular", "round"))).toThrow("square or triangular");
  expect(decodeState(frozen.replace("dark", "sepia")).settings).not.toHaveProperty("theme");
});

test("what uses nothing new is written as version 1 was", () => {
  expect(JSON.parse(encodeState(state))).toEqual(JSON.parse(frozen));
});

test("everything new comes back, under version 2", () => {
  const playground = record(state.playground, { ...state.playground.present, flipped: "a" });
  const grown = {
    ...state,
    history: record(state.history, newMaze),
    playground,
    horizon: 10n ** 200n,
    reach: point(7, 0)[0],
  };
  expect(JSON.parse(encodeState(grown)).version).toBe(2);
  expect(isEqual(decodeState(encodeState(grown)), grown)).toBe(true);
});

test("what would hang or break the page is refused or dropped", () => {
  expect(() => decodeState(frozen.replace('"bounce":"1', '"bounce":"-1'))).toThrow("count of bounces");
  expect(() => decodeState(frozen.replace('"segments":[', '"segments":[null,'))).toThrow("damaged");
  expect(() => decodeState(frozen.slice(0, 99))).toThrow("damaged");
  expect(decodeState(frozen.replace("5.5", "1e9")).camera).toBeUndefined();
});

test("a maze with no ray comes back with none, under version 3, even from among the undo steps", () => {
  const { ray, ...unlit } = newMaze;
  const grown = { ...state, history: record(record(state.history, unlit), frozenMaze) };
  expect(JSON.parse(encodeState(grown)).version).toBe(3);
  expect(isEqual(decodeState(encodeState(grown)), grown)).toBe(true);
});
