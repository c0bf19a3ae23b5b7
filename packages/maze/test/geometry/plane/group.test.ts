import { Real } from "@mirror-maze/reals";
import { describe, expect, it } from "vitest";
import { groupOrder } from "../../../src/geometry/plane/group.js";
import { apply } from "../../../src/numbers/vector.js";
import {
  mapped,
  mazeOf,
  outline,
  planeOf,
  regular,
  rotation,
  scattered,
  TRIANGLE,
  texts,
} from "./support.js";

const groupOf = (rows, options) => planeOf(mazeOf(rows, options)).group;
const missOf = (rows) => planeOf(mazeOf(rows)).nearMiss;

describe("the group of the mirrors", () => {
  it.each([
    [3, 6],
    [4, 4],
    [5, 10],
    [7, 14],
    [8, 8],
  ])("of a regular %i-gon has order %i, however it is turned", (sides, order) => {
    const plane = planeOf(
      mapped(mazeOf(regular(sides)), ([x, y]) => [x.multiply(3).add(y), y.multiply(3).subtract(x)]),
    );
    const group = plane.group;
    expect([groupOrder, group.reflections.length]).toEqual([order, order / 2]);
    for (const { index, tangent } of plane.spans) {
      expect(texts(apply(group.reflections[group.classes[index]], tangent))).toEqual(texts(tangent));
    }
  });

  it("joins the orders of all the angles", () => {
    const spokes = [0, 17, 45].map((degrees) => [0, 0, Real.cos(degrees), Real.sin(degrees)]);
    expect(groupOf(spokes).order).toBe(360);
    expect(
      groupOf(
        [
          [0, 0, 1, 0],
          [0, 0, 1, 1],
        ],
        { lattice: "triangular" },
      ).order,
    ).toBe(12);
  });

  it("leaves walls out", () => {
    const group = groupOf([
      [0, 0, 4, 0],
      [4, 0, 0, 3, "wall", "wall"],
      [0, 3, 0, 0, "wall", "mirror"],
    ]);
    expect([groupOrder, ...group.classes]).toEqual([4, 0, -1, 1]);
    expect(groupOf([]).order).toBe(1);
  });

  it("is none for an irrational angle, however near a rational one", () => {
    expect(groupOf(TRIANGLE)).toBeUndefined();
    expect(
      groupOf([
        [0, 0, 1, 0],
        [0, 0, 1, "1+1e-90"],
      ]),
    ).toBeUndefined();
    expect(
      groupOf([
        [0, 0, 1, 0],
        [0, 1, 1, "1+1e-90"],
      ]),
    ).toBeUndefined();
    expect(planeOf(scattered(20)).group).toBeUndefined();
  });
});

describe("a near miss", () => {
  const tilted = (rise) =>
    outline([
      [0, 0],
      [1000, rise],
      [1000, 1000],
      [0, 1000],
    ]);

  it("names the segment that is off, and by how much", () => {
    expect(missOf(tilted(1))).toEqual({ segment: 0, degrees: "0.057" });
    expect(missOf(tilted("1e-500"))).toEqual({ segment: 0, degrees: "5.7e-502" });
    expect(planeOf(mapped(mazeOf(tilted(1)), rotation(30))).nearMiss).toEqual({
      segment: 0,
      degrees: "0.057",
    });
    expect(
      missOf([
        [0, 0, 1000, 1001],
        [0, 0, 1, 0],
      ]),
    ).toEqual({ segment: 0, degrees: "0.029" });
  });

  it("is seen in a pentagon written in decimals", () => {
    const rows = regular(5).map((row) => row.map((value) => value.toDecimal(4)));
    expect(Number(missOf(rows).degrees)).toBeLessThan(0.01);
  });

  it("is none for a wide miss", () => {
    expect(missOf(tilted(10))).toBeUndefined();
    expect(missOf(TRIANGLE)).toBeUndefined();
    expect(planeOf(scattered(20)).nearMiss).toBeUndefined();
  });
});
