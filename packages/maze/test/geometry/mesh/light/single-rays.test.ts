import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { aim, createMaze, Rational } from "../../../../src/real.js";
import { box, seeded } from "../../../mazes.js";

const minus = (p, q) => p.map((value, i) => value.subtract(q[i]));
const cross = (u, v) => u[0].multiply(v[1]).subtract(u[1].multiply(v[0]));
const along = (p, v, t) => p.map((value, i) => value.add(v[i].multiply(t)));
const [ZERO, ONE, TWO] = [0, 1, 2].map((value) => new Rational(value));

function mirrored(point, { from, to }) {
  const [x, y] = minus(to, from);
  const times = TWO.multiply(cross([x, y], minus(point, from))).divide(x.multiply(x).add(y.multiply(y)));
  return along(point, [y, x.negate()], times);
}

/** Where the open stretch from p to q crosses a segment, and whether that is at one of the segment's ends. */
function crossing(p, q, { from, to }) {
  const [way, edge] = [minus(q, p), minus(to, from)];
  const rate = cross(way, edge);
  if (rate.sign() === 0) return undefined;
  const [t, u] = [edge, way].map((vector) => cross(minus(from, p), vector).divide(rate));
  if (t.sign() <= 0 || t.compare(ONE) >= 0 || u.sign() < 0 || u.compare(ONE) > 0) return undefined;
  return { point: along(p, way, t), isAtEnd: u.equals(ZERO) || u.equals(ONE) };
}

/** The image-source method: try every list of walls, and walk back from the listener to see that it is a path. */
function echoes({ segments }, source, listener, order) {
  const isClear = (p, q) => !segments.some((segment) => crossing(p, q, segment));
  const isPath = (images, walls, end) => {
    if (walls.length === 0) return isClear(source, end);
    const hit = crossing(images.at(-1), end, segments[walls.at(-1)]);
    if (!hit || hit.isAtEnd || !isClear(hit.point, end)) return false;
    return isPath(images.slice(0, -1), walls.slice(0, -1), hit.point);
  };
  const search = (images, walls) => [
    ...(isPath(images, walls, listener) ? [`${walls}`] : []),
    ...segments.flatMap((wall, i) =>
      walls.length === order || i === walls.at(-1)
        ? []
        : search([...images, mirrored(images.at(-1), wall)], [...walls, i]),
    ),
  ];
  return search([source], []);
}

describe("with `eachTarget`", () => {
  test("the shots are the image sources that a plain search finds", () => {
    const size = fc.integer({ min: 2, max: 4 });
    const spot = fc.tuple(...[0, 1].map(() => fc.integer({ min: 1, max: 3 }).map((n) => `${n}/2`)));
    const spots = fc.uniqueArray(spot, { minLength: 3, maxLength: 3, selector: String });
    let hidden = 0;
    const property = fc.property(
      size,
      size,
      fc.nat(2),
      spots,
      (width, height, slant, [start, ...targets]) => {
        const xs = [0, 6 + slant, 6, width, width, 0];
        const ys = [0, 0, height, height, 5, 5 + slant];
        const maze = createMaze({
          polygons: [{ points: xs.map((x, i) => [x, ys[i]]) }],
          targets,
          lamp: { start },
        });
        const { shots } = aim(maze, { bounces: 3, eachTarget: true, paths: true });
        const searched = maze.targets.flatMap((target, i) =>
          echoes(maze, maze.lamp.start, target, 3).map((walls) => `${i}: ${walls}`),
        );
        expect(shots.map(({ target, segments }) => `${target}: ${segments}`).sort()).toEqual(searched.sort());
        hidden += shots.length - aim(maze, { bounces: 3 }).shots.length;
      },
    );
    fc.assert(property, seeded(8));
    expect(hidden).toBeGreaterThan(5);
  });

  const room = createMaze({
    polygons: [box(4, 3)],
    lamp: { start: [1, 1] },
    targets: [[3, 1]],
    corners: "reflect",
  });

  test.each([1, 4, 10])("a box has 2n² + 2n + 1 image sources up to order n = %i", (n) => {
    expect(aim(room, { bounces: n, eachTarget: true, count: true }).counts).toEqual([
      BigInt(2 * n * n + 2 * n + 1),
    ]);
  });

  test("targets at one point each count, and a periodic ray counts each time round", () => {
    const corner = createMaze({
      polygons: [box(2, 2)],
      targets: [
        [2, 2],
        [2, 2],
      ],
      corners: "reflect",
    });
    const { shots } = aim(corner, { start: [1, 1], within: 13, eachTarget: true });
    const diagonal = shots.filter(({ direction }) => `${direction}` === "1,1");
    expect(diagonal.map(({ target, bounces }) => `${target}:${bounces}`).join(" ")).toBe(
      "0:0 1:0 0:4 1:4 0:8 1:8",
    );
  });

  test("`first` gives the start of the whole list", () => {
    const all = aim(room, { within: 12, eachTarget: true }).shots;
    expect(aim(room, { first: 20, eachTarget: true }).shots).toEqual(all.slice(0, 20));
  });
});
