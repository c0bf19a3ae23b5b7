import fc from "fast-check";
import { expect, test } from "vitest";
import { irreducibleBlocks, suspension } from "../../src/permutations/stratum.js";
import { SEEDED } from "../slow.js";

const upTo = (count) => [...Array(count).keys()];
const surfaceOf = (order) => suspension(upTo(order.length), order, false);
const orders = fc
  .integer({ min: 1, max: 10 })
  .chain((count) => fc.shuffledSubarray(upTo(count), { minLength: count }));

/** The rank of the intersection form, which is twice the genus. */
function intersectionRank(order) {
  let rows = order.map((_, a) =>
    order.map((_, b) => BigInt(Math.sign(order.indexOf(a) - order.indexOf(b)) - Math.sign(a - b))),
  );
  let rank = 0;
  for (const column of order) {
    const pivot = rows.find((row) => row[column] !== 0n);
    if (!pivot) continue;
    rows = rows.map((row) => row.map((entry, i) => entry * pivot[column] - pivot[i] * row[column]));
    rank++;
  }
  return rank;
}

/** Glues the sides of the polygon, and counts each vertex's half turns. */
function gluedOrders(order) {
  const count = order.length;
  let vertices = upTo(2 * count + 2);
  const glue = (above, below) => {
    const [kept, lost] = [vertices[above], vertices[count + 1 + below]];
    vertices = vertices.map((vertex) => (vertex === lost ? kept : vertex));
  };
  glue(0, 0);
  glue(count, count);
  for (const [below, above] of order.entries()) for (const end of [0, 1]) glue(above + end, below + end);
  const inner = vertices.filter((_, i) => (i % (count + 1)) % count !== 0);
  return [...new Set(inner)].map((vertex) => inner.filter((each) => each === vertex).length / 2 - 1);
}

test.each([
  [2, 1, [0]],
  [3, 1, [0, 0]],
  [4, 2, [2]],
  [5, 2, [1, 1]],
  [100, 50, [98]],
  [101, 50, [49, 49]],
])("reversing %i intervals gives genus %i and the stratum %j", (count, genus, stratum) => {
  expect(surfaceOf(upTo(count).reverse())).toEqual({ genus, stratum });
});

test("a reducible permutation has the zeros of all its blocks", () => {
  expect(surfaceOf([1, 0, 2, 6, 5, 4, 3])).toEqual({ genus: 3, stratum: [2, 0] });
  expect(surfaceOf([0])).toEqual({ genus: 0, stratum: [] });
  expect(surfaceOf([])).toEqual({ genus: 0, stratum: [] });
});

test("blocks end just where a prefix keeps its intervals, whatever the labels", () => {
  fc.assert(
    fc.property(orders, (order) => {
      const ends = upTo(order.length).filter((k) => order.slice(0, k + 1).every((label) => label <= k));
      const renamed = (row) => row.map((label) => order[label]);
      const blocks = irreducibleBlocks(renamed(upTo(order.length)), renamed(order));
      expect(blocks.flatMap((block, i) => block.map((k) => k + (ends[i - 1] ?? -1) + 1))).toEqual(order);
      expect(blocks).toHaveLength(ends.length);
    }),
    SEEDED,
  );
});

test("the genus agrees with the intersection form, and the stratum with a glued polygon", () => {
  fc.assert(
    fc.property(orders, (order) => {
      const glued = irreducibleBlocks(upTo(order.length), order).flatMap(gluedOrders);
      expect(surfaceOf(order)).toEqual({
        genus: intersectionRank(order) / 2,
        stratum: glued.sort((a, b) => b - a),
      });
    }),
    SEEDED,
  );
});

test("flips are refused", () => {
  expect(() => suspension([0, 1], [1, 0], true)).toThrow("flips");
});
