import { expect, it } from "vitest";
import { copyOf, pooled } from "../src/index.js";

it("hands out zeros of every kind and size that overlap nothing handed out before", () => {
  const arrays = Array.from({ length: 300 }, (_, i) => {
    const count = (i * i) % 1100;
    const array = pooled([Uint8Array, Float64Array, Int32Array][i % 3], count);
    expect([array.length, array.some(Boolean)]).toEqual([count, false]);
    return array.fill(1 + (i % 200));
  });
  expect(arrays.filter((array, i) => array.some((value) => value !== 1 + (i % 200)))).toEqual([]);
});

it("copies words, cut short or padded", () => {
  expect([2, 4].map((count) => [...copyOf(Uint8Array, Int32Array.of(1, 2, 3), count)])).toEqual([
    [1, 2],
    [1, 2, 3, 0],
  ]);
});
