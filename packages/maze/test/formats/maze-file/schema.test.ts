import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import schema from "../../../schema.json";
import { MazeError } from "../../../src/errors/maze-error.js";
import { parseMaze, stringifyMaze } from "../../../src/formats/index.js";
import { KEYS } from "../../../src/formats/maze-file/vocabulary.js";
import { cornerRules, latticeNames, sides } from "../../../src/model/maze.js";
import { CLEAN, SEED } from "../support.js";

const isValid = new Ajv().compile(schema);
const GEOMETRY = ["zero-direction", "zero-length", "bad-angle"];

function hasReadableShape(file) {
  try {
    return Boolean(parseMaze(JSON.stringify(file)));
  } catch (error) {
    if (!(error instanceof MazeError)) throw error;
    return GEOMETRY.includes(error.code) || /crosses or retraces/.test(error.message);
  }
}

/** Every [object or list, key] in a tree. */
const slots = (node) =>
  typeof node === "object" ? Object.keys(node).flatMap((key) => [[node, key], ...slots(node[key])]) : [];

test("the schema has the reader's keys, keywords and defaults", () => {
  const { properties, definitions } = schema;
  for (const [name, keys] of Object.entries(KEYS)) {
    expect(Object.keys((definitions[name] ?? schema).properties).sort()).toEqual(keys.toSorted());
  }
  expect(definitions.side).toMatchObject({ enum: sides, default: sides[0] });
  expect(properties.corners).toMatchObject({ enum: cornerRules, default: cornerRules[0] });
  expect(properties.lattice).toMatchObject({ enum: latticeNames, default: latticeNames[0] });
});

test("what stringifyMaze writes is valid", () => {
  expect(isValid(JSON.parse(stringifyMaze(parseMaze(CLEAN))))).toBe(true);
});

test("the schema and the reader agree on a file with any one value changed, removed or added", () => {
  const values = [undefined, true, "wall", "triangular", "text", "-2.5e3", "7/2", "1/0", "1,5", [], {}, [7]];
  const verdicts = new Set();
  for (let index = 0; index < slots(JSON.parse(CLEAN)).length; index++) {
    for (const value of [...values, [7, 8], [7, 8, 9], { x: 7, y: "8" }, { x: 7 }]) {
      for (const extraKey of [undefined, "extra", "$schema"]) {
        const file = JSON.parse(CLEAN);
        const [parent, key] = slots(file)[index];
        parent[extraKey ?? key] = value;
        const written = JSON.parse(JSON.stringify(file));
        expect(hasReadableShape(written), JSON.stringify(file)).toBe(isValid(written));
        verdicts.add(isValid(written));
      }
    }
  }
  expect(verdicts.size).toBe(2);
}, 60_000);

test("the reader takes every number that the schema does", () => {
  const number = fc.stringMatching(new RegExp(schema.definitions.number.anyOf[1].pattern));
  fc.assert(
    fc.property(number, (text) => {
      fc.pre(!/e[-+]?\d{4}/i.test(text));
      expect(hasReadableShape({ targets: [[text, 0]] })).toBe(true);
    }),
    SEED,
  );
});
