import { expect, test } from "vitest";
import { examples } from "../../src/keeping/examples.js";
import { isEqual } from "../../src/state/equal.js";
import { example } from "../mazes.js";

test("the build gives the page each example exactly, from any kind of file", () => {
  for (const name of ["googol", "pentagon", "wind-tree", "glued-octagon"]) {
    expect(examples.filter((shown) => isEqual(shown, example(name)))).toHaveLength(1);
  }
  expect(examples.find(({ name }) => name === "Laser puzzle")).toMatchObject({ yDown: true });
});
