import { expect, test } from "vitest";
import { LabelLayout } from "../../src/paint/label-layout.js";

const size = { width: 40, height: 14 };

test("a label takes the first place that is free, and is left out if none is", () => {
  const layout = new LabelLayout({ width: 300, height: 200 });
  layout.reserve([100, 100], { width: 20, height: 20 });
  const places = [
    [110, 105],
    [100, 80],
    [120, 75],
    [100, 130],
  ];
  expect([1, 2, 3].map(() => layout.place(places, size))).toEqual([[100, 80], [100, 130], undefined]);
});

test("a label stays on the canvas", () => {
  const layout = new LabelLayout({ width: 300, height: 200 });
  expect(
    layout.place(
      [
        [2, -5],
        [2, 199],
        [2, 30],
      ],
      size,
    ),
  ).toEqual([20, 30]);
});
