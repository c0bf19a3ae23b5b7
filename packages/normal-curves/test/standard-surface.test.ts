import { expect, test } from "vitest";
import { StandardSurface } from "../src/index.js";
import { expectRefusal, named } from "./support/laminations.js";
import { slowIntersection } from "./support/slow-laminations.js";
import { range } from "./support/surfaces.js";

const SIZES = range(5).flatMap((genus) => range(4).map((extra) => [genus, extra + (genus === 0 ? 3 : 1)]));

/** The pairs that meet once, as the documentation lists them. */
function meetings(genus, punctures) {
  const last = genus - 1;
  const handles = range(genus).flatMap((i) => [
    `a_${i} b_${i}`,
    `b_${i} c_${i}`,
    `b_${i} c_${i - 1}`,
    `b_${i} d_${i}`,
  ]);
  const ring = range(punctures).flatMap((i) => [`p_${i} s_${i}`, `b_${last} p_${i}`]);
  return [...handles, ...ring, `a_${last} s_0`, `c_${last - 1} s_0`, `d_${last} s_0`];
}

test.each(SIZES)("genus %i with %i punctures has its curves and arcs", (genus, punctures) => {
  const surface = new StandardSurface(genus, punctures);
  const { triangulation, curveNames, arcNames } = surface;
  expect([triangulation.genus, triangulation.vertexCount, triangulation.isConnected()]).toEqual([
    genus,
    punctures,
    true,
  ]);
  expect(curveNames.length).toBe(genus === 0 ? 0 : 4 * genus + punctures - 3);
  expect(arcNames.length).toBe(punctures === 1 ? 0 : punctures);

  const names = [...curveNames, ...arcNames];
  for (const [i, name] of names.entries()) {
    const lamination = named(surface, name);
    expect(lamination.components()).toMatchObject([
      { kind: i < curveNames.length ? "closed" : "arc", multiplicity: 1n, peripheral: false },
    ]);
    for (const other of names.slice(i + 1)) {
      const meets = meetings(genus, punctures).includes(`${name} ${other}`);
      expect(slowIntersection(lamination, named(surface, other))).toBe(meets ? 1n : 0n);
      expect(lamination.equals(named(surface, other))).toBe(false);
    }
  }

  const ends = arcNames.map((name) => triangulation.endpoints(surface.arc(name).weights.indexOf(-1n)));
  for (const [i, pair] of ends.entries()) {
    expect(new Set([...pair, ...ends.at(i - 1)]).size).toBe(Math.min(punctures, 3));
  }
});

test("the triangles and weights, on which stored values rely, stay as they are", () => {
  const described = (surface) => [
    JSON.stringify(surface.triangulation.triangles),
    ...[...surface.curveNames, ...surface.arcNames].map((name) => `${name} ${named(surface, name).weights}`),
  ];
  expect(described(new StandardSurface(0, 4))).toMatchInlineSnapshot(`
    [
      "[[0,1,-4],[3,2,-5],[4,-3,-6],[5,-2,-1]]",
      "s_0 -1,0,0,0,0,0",
      "s_1 0,-1,0,0,0,0",
      "s_2 0,0,-1,0,0,0",
      "s_3 0,0,0,0,-1,0",
    ]
  `);
  expect(described(new StandardSurface(2, 2))).toMatchInlineSnapshot(`
    [
      "[[0,1,-6],[5,-1,-7],[6,-2,-8],[7,2,-9],[8,4,-10],[9,3,-11],[10,-3,-12],[11,-4,-5]]",
      "a_0 0,1,0,0,0,1,1,0,0,0,0,0",
      "a_1 0,0,0,1,0,0,0,0,0,0,1,1",
      "b_0 1,0,0,0,0,1,0,0,0,0,0,0",
      "b_1 0,0,1,0,0,0,0,0,1,1,1,0",
      "c_0 0,1,2,1,0,1,1,2,0,0,1,1",
      "d_1 2,2,2,1,0,2,2,2,0,0,1,1",
      "p_1 0,0,0,0,1,0,0,0,0,1,1,1",
      "s_0 0,0,0,-1,0,0,0,0,0,0,0,0",
      "s_1 0,0,0,0,-1,0,0,0,0,0,0,0",
    ]
  `);
});

test("a surface that has no triangulation, or too large a one, is refused", () => {
  expectRefusal(() => new StandardSurface(2, 0), "out-of-range", /genus 2 needs at least 1, not 0/);
  expectRefusal(() => new StandardSurface(0, 2), "out-of-range", /genus 0 needs at least 3, not 2/);
  expectRefusal(() => new StandardSurface(-1, 5), "out-of-range", /genus/);
  expectRefusal(() => new StandardSurface(1.5, 1), "bad-value", /genus/);
  expectRefusal(() => new StandardSurface(2), "bad-value", /number of punctures/);
  expectRefusal(() => new StandardSurface(10n ** 400n, 1), "too-large", /1000000 at most/);
});

test("an unknown name is refused", () => {
  const surface = new StandardSurface(1, 2);
  for (const name of ["a_1", "A_0", "s_0", "constructor", 0, undefined]) {
    expectRefusal(() => surface.curve(name), "out-of-range", /no curve .*curveNames/);
  }
  expectRefusal(() => surface.arc("a_0"), "out-of-range", /no arc "a_0"/);
});
