import { expect, test } from "vitest";
import { Lamination, MappingClass, StandardSurface, Triangulation } from "../src/index.js";
import { expectRefusal, HUGE, hugeWeights, laminations, words } from "./support/laminations.js";
import { check, kleinBottle, torus } from "./support/surfaces.js";

test("a lamination reads back, from text or parsed", () => {
  const property = ([lamination]) => {
    const text = JSON.stringify(lamination);
    for (const json of [text, JSON.parse(text)])
      expect(Lamination.fromJSON(json).equals(lamination)).toBe(true);
  };
  check([laminations(hugeWeights)], property, 30);
});

test("a mapping class reads back, with the same stored form", () => {
  const property = ({ classes: [f, g], named: [x] }) => {
    const image = g.apply(x);
    const h = f.compose(x.components()[0].kind === "arc" ? image.halfTwist(-3) : image.twist(HUGE));
    const read = MappingClass.fromJSON(JSON.stringify(h));
    expect(read.equals(h)).toBe(true);
    expect(read.toJSON()).toEqual(h.toJSON());
  };
  check([words], property, 40);
});

test("surfaces read back", () => {
  expect(Triangulation.fromJSON(JSON.stringify(kleinBottle)).triangles).toEqual(kleinBottle.triangles);
  expect(StandardSurface.fromJSON(JSON.stringify(new StandardSurface(2n, 3n)))).toEqual(
    new StandardSurface(2, 3),
  );
});

const { triangles } = torus;
const STORED_CLASS = {
  version: 1,
  triangles,
  generators: [{ twist: ["1", "1", "0"] }, { twist: ["1", "0", "1"] }],
  word: [
    [0, "2"],
    [1, `-${HUGE}`],
    [0, "1"],
  ],
};

test("the stored forms are these", () => {
  const [a, b] = [
    [1, 1, 0],
    [1, 0, 1],
  ].map((weights) => new Lamination(torus, weights));
  expect(a.toJSON()).toEqual({ version: 1, triangles, weights: ["1", "1", "0"] });
  expect(a.twist(2).compose(b.twist(-HUGE)).compose(a.twist()).toJSON()).toEqual(STORED_CLASS);
  expect(new StandardSurface(2, 1).toJSON()).toEqual({ version: 1, genus: 2, punctures: 1 });
});

test.each([Triangulation, Lamination, MappingClass, StandardSurface])(
  "%o refuses what it did not write",
  (type) => {
    expectRefusal(() => type.fromJSON("{"), "bad-json", /not JSON/);
    for (const json of [undefined, null, "3", []])
      expectRefusal(() => type.fromJSON(json), "bad-json", /an object/);
    expectRefusal(() => type.fromJSON({}), "bad-json", /lacks the key/);
    expectRefusal(() => type.fromJSON({ version: 2, more: 1 }), "bad-json", /version 1, not 2/);
    expectRefusal(() => type.fromJSON({ more: 1 }), "unknown-key", /"more"/);
  },
);

test.each([
  [{ generators: {} }, "bad-json", /generators must be an array/],
  [{ generators: [null] }, "bad-json", /Each generator/],
  [{ generators: [{ flip: 0 }] }, "bad-json", /Each generator/],
  [{ generators: [{ twist: ["1", "1", "0"], power: "2" }] }, "bad-json", /Each generator/],
  [{ generators: [{ twist: ["-1", "0", "0"] }] }, "not-a-curve", /arc/],
  [{ generators: [{ halfTwist: ["-1", "0", "0"] }] }, "not-an-arc", /different punctures/],
  [{ word: "a_0" }, "bad-json", /word must be an array/],
  [{ word: [[0]] }, "bad-json", /pair/],
  [{ word: [[2, "1"]] }, "out-of-range", /generator of a factor/],
  [{ word: [[0, "1.5"]] }, "bad-value", /power/],
  [{ triangles: kleinBottle.triangles }, "non-orientable", /non-orientable/],
])("a stored class with %j is refused", (change, code, message) => {
  expectRefusal(() => MappingClass.fromJSON({ ...STORED_CLASS, ...change }), code, message);
});
