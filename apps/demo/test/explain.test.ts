import { parseNumber } from "@mirror-maze/maze/real";
import { Real } from "@mirror-maze/reals";
import { expect, test } from "vitest";
import { explain } from "../src/explain.js";
import { readFile } from "../src/work/jobs/files.js";

const open = (text) => () => readFile({ bytes: new TextEncoder().encode(text), choices: {} });

test.each([
  [() => parseNumber("1e99999"), /20000 digits.*raise the limit on the command line/],
  [open("[".repeat(99)), /on the command line.*line 1/],
  [open('{"objs": [{"type": "IdealLens"}]}'), /IdealLens.*\(at objs\[0\]/],
  [open("0,0,1,1\n1,1,2,2\n3,3,4"), /\(at line 3\)$/],
  [() => Real.parse(`${"sqrt(".repeat(12)}3${")".repeat(12)}`), /use simpler angles/],
  [() => Real.parse("cos(72)"), /cos\(72\).*; .*deg/],
])("a message gives the cause and the cure, and names no flag (%#)", (action, cause) => {
  let message = "";
  try {
    action();
  } catch (error) {
    message = explain(error);
  }
  expect(message).toMatch(cause);
  expect(message).not.toMatch(/--|undefined|max[A-Z]/);
});
