import { Real } from "@mirror-maze/reals";
import { describe, expect, it } from "vitest";
import { apply, times } from "../../../src/numbers/vector.js";
import {
  mapped,
  mazeOf,
  outline,
  planeOf,
  real,
  regular,
  rotation,
  scattered,
  TRIANGLE,
  texts,
} from "./support.js";

const orderOf = (rows, options) => planeOf(mazeOf(rows, options)).groupOrder;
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
    const motions = plane.motionsFor(real([1, 0]));
    expect([plane.groupOrder, motions.symmetries.length]).toEqual([order, order / 2]);
    for (const span of plane.spans) {
      const { matrix, divisor } = motions.symmetries[motions.symmetryOf(span)].linearPart;
      expect(texts(apply(matrix, span.tangent))).toEqual(texts(times(span.tangent, Real.from(divisor))));
    }
  });

  it("joins the orders of all the angles", () => {
    const spokes = [0, 17, 45].map((degrees) => [0, 0, Real.cos(degrees), Real.sin(degrees)]);
    expect(orderOf(spokes)).toBe(360);
    expect(
      orderOf(
        [
          [0, 0, 1, 0],
          [0, 0, 1, 1],
        ],
        { lattice: "triangular" },
      ),
    ).toBe(12);
  });

  it("leaves walls out", () => {
    const order = orderOf([
      [0, 0, 4, 0],
      [4, 0, 0, 3, "wall", "wall"],
      [0, 3, 0, 0, "wall", "mirror"],
    ]);
    expect(order).toBe(4);
    expect(orderOf([])).toBe(1);
  });

  it("is infinite for an irrational angle, however near a rational one", () => {
    expect(orderOf(TRIANGLE)).toBe(Infinity);
    expect(
      orderOf([
        [0, 0, 1, 0],
        [0, 0, 1, "1+1e-90"],
      ]),
    ).toBe(Infinity);
    expect(
      orderOf([
        [0, 0, 1, 0],
        [0, 1, 1, "1+1e-90"],
      ]),
    ).toBe(Infinity);
    expect(planeOf(scattered(20)).groupOrder).toBe(Infinity);
  });
});

describe("the group of mirrors with no small field", () => {
  const spokes = (...angles) => angles.map((degrees) => [0, 0, Real.cos(degrees), Real.sin(degrees)]);

  it.each([
    [["0", "1.994"], 180_000],
    [["3.17", "93.17", "48.17"], 8],
    [["0.001", "22.301", "-11.149"], 7200],
    [["0", "12.345677"], 360_000_000],
    [["0", `22.3${"0".repeat(40)}1`], Infinity],
  ])("at %j degrees has order %d", (angles, order) => {
    expect(planeOf(mazeOf(spokes(...angles))).groupOrder).toBe(order);
  });

  it("measures true angles on the triangular lattice", () => {
    const rows = [
      [0, 0, 1, 0],
      [0, 0, Real.sin("37.7"), Real.sin("22.3")],
    ];
    expect(planeOf(mazeOf(rows, { lattice: "triangular" })).groupOrder).toBe(3600);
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
