import { expect, test } from "vitest";
import { begin, record, travelled } from "../../src/editor/history.js";

const back = (history) => travelled(history, "undo");
const forward = (history) => travelled(history, "redo");
const abc = record(record(begin("a"), "b"), "c");

test("undo and redo retrace the steps and stop at the ends", () => {
  expect(back(back(back(abc)))).toEqual({ past: [], present: "a", future: ["b", "c"] });
  expect(forward(forward(back(abc)))).toEqual(abc);
});

test("a new step drops what could be redone", () => {
  expect(record(back(abc), "d")).toEqual({ past: ["b", "a"], present: "d", future: [] });
});
