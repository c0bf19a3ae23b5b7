import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drawMaze } from "../../src/draw.js";
import { createMaze, tracePath } from "../../src/index.js";
import { box, picture, projection } from "./picture.js";

const GOOGOL = 10n ** 100n;
/** What shows of a picture: all but the maze's file in it. */
const shown = (maze, options) => drawMaze(maze, options).replace(/<metadata>.*<\/metadata>/s, "");
const near = (values) => values.map((value) => expect.closeTo(value, 1));
const place = (maze, ...points) => near(points.flatMap(projection(createMaze(maze)).project));

/** Where the diagonal ray of a box is at a whole time, by unfolding. */
const fold = (time, side) => (time % (2n * side) < side ? time % side : side - (time % side));

describe("the path", () => {
  test("is drawn whole when it is short", () => {
    const maze = box(7, 4);
    const corners = [0n, 4n, 7n, 8n, 12n, 14n, 16n, 20n, 21n, 24n, 28n].map((t) => [
      fold(t, 7n),
      fold(t, 4n),
    ]);
    const { overview, caption, closeUps } = picture(maze);
    expect(overview.lines("first-legs")).toEqual(
      corners.slice(1).map((to, i) => place(maze, corners[i], to)),
    );
    expect([overview.lines("last-legs"), closeUps]).toEqual([[], []]);
    expect(caption).toBe("The ray stops at a corner after 9 bounces.");
  });

  test("shows its first and last legs, and counts the rest, when it is long", () => {
    const [p, q] = [3n * GOOGOL + 1n, 2n * GOOGOL + 1n];
    const maze = box(p, q);
    const { overview, caption, description } = picture(maze, { legs: 5 });
    const at = (time) => [fold(time, p), fold(time, q)];
    expect(overview.lines("first-legs")).toHaveLength(3);
    expect(overview.lines("last-legs")).toEqual([
      place(maze, at(p * q - p), at(p * q - q)),
      place(maze, at(p * q - q), at(p * q)),
    ]);
    expect(description).toContain(`after ${p + q - 2n} bounces. The picture leaves out ${p + q - 6n} legs`);
    expect(caption).toMatch(/leaves out about 5\s×\s10\^100 legs; the first 3 and the last 2 are drawn/);
  });

  test("has every leg either drawn or counted, for any limit", () => {
    const whole = picture(box(7, 4)).overview.lines("first-legs");
    for (let legs = 0; legs <= 11; legs++) {
      const { overview, description } = picture(box(7, 4), { legs });
      const leftOut = Number(/leaves out (\d+)/.exec(description)?.[1] ?? 0);
      const [first, last] = [overview.lines("first-legs"), overview.lines("last-legs")];
      expect(leftOut).toBe(Math.max(10 - legs, 0));
      expect([...first, ...last]).toEqual(whole.toSpliced(first.length, leftOut));
    }
  });

  test.each([
    ["in the open", [1, 1], 3],
    ["on a mirror", [0, 1], 2],
  ])("closes up when a period starts %s", (_, start, count) => {
    const maze = { ...box(3, 2), ray: { start, direction: [1, 0] } };
    const { overview } = picture(maze);
    expect(overview.lines("first-legs")).toHaveLength(count);
    expect(overview.lines("first-legs").at(-1).slice(2)).toEqual(place(maze, start));
    expect(overview.marks("periodic")).toEqual([place(maze, start)]);
  });

  test("of an escaping ray runs to an arrow at the picture's edge", () => {
    const { overview } = picture({
      segments: [{ from: [0, 0], to: [2, 2] }],
      ray: { start: [0, 1], direction: [1, 0] },
    });
    expect(overview.lines("first-legs").at(-1)).toEqual([320, 320, 320, 6]);
    expect(overview.marks("escaped")).toEqual([[320, 6, -90]]);
  });

  test("may be traced beforehand, or from another ray", () => {
    const maze = createMaze(box(7, 4));
    const ray = { start: [-3, 1], direction: [5, 1] };
    expect(shown(maze, { path: tracePath(maze, ray) })).toBe(shown(maze, ray));
    expect(shown(maze, ray)).toBe(shown(createMaze({ ...box(7, 4), ray })));
  });

  test("is absent from a maze with no ray", () => {
    const { overview, caption } = picture({ polygons: box(7, 4).polygons });
    expect(overview.lines("segments")).toHaveLength(4);
    expect([overview.lines("first-legs"), overview.marks("start"), caption]).toEqual([[], [], ""]);
  });
});

describe("symbols", () => {
  const wall = { segments: [{ from: [0, 0], to: [4, 0], left: "wall" }], targets: [[1, 3]] };

  test.each([
    ["absorbed", [2, 0]],
    ["corner", [4, 0]],
    ["target", [1, 3]],
  ])("mark the start, the targets and the fate %s", (fate, end) => {
    const maze = { ...wall, ray: { start: [2, 2], direction: [end[0] - 2, end[1] - 2] } };
    const { overview } = picture(maze);
    expect(["start", "goal", fate].flatMap(overview.marks)).toEqual(
      [[2, 2], [1, 3], end].map((point) => place(maze, point)),
    );
  });

  test.each([false, true])("hatch only the wall side, with yDown %s", (yDown) => {
    const { overview } = picture(wall, { yDown });
    const [[, segment]] = overview.lines("segments");
    const [[, target]] = overview.marks("goal");
    expect(target > segment).toBe(yDown);
    expect(overview.lines("walls").map(([, y]) => y > segment)).toEqual([yDown]);
  });
});

test("a maze's own yDown holds unless the option says otherwise", () => {
  const maze = createMaze(box(7, 4));
  expect(shown({ ...maze, yDown: true })).toBe(shown(maze, { yDown: true }));
  expect(shown({ ...maze, yDown: true }, { yDown: false })).toBe(shown(maze));
  expect(shown(maze, { yDown: true })).not.toBe(shown(maze));
});

describe("scale", () => {
  test.each([
    ["10^400 times larger", box(7n * GOOGOL ** 4n, 4n * GOOGOL ** 4n)],
    ["10^100 away", box(7, 4, GOOGOL)],
  ])("leaves no trace in a room %s", (_, maze) => {
    expect(shown(createMaze(maze))).toBe(shown(createMaze(box(7, 4))));
  });

  test.each([
    ["10^100 wide and 1 high, and heights", box(GOOGOL, 1)],
    ["1 wide and 10^100 high, and widths", box(1, GOOGOL)],
  ])("is declared for a corridor %s are stretched", (words, maze) => {
    expect(picture(maze).caption).toContain(`Not to scale: the maze is ${words} are stretched 10^99 times.`);
  });

  test("is true in close-ups of both ends of a corridor", () => {
    const { closeUps } = picture(box(GOOGOL, 1));
    expect(closeUps.map(({ marks }) => [marks("start").length, marks("corner").length])).toEqual([
      [1, 0],
      [0, 1],
    ]);
    for (const { lines } of closeUps) {
      const legs = [...lines("first-legs"), ...lines("last-legs")];
      expect([legs.length, lines("segments").length]).toEqual([7, 3]);
      for (const [x1, y1, x2, y2] of legs) expect(x2 - x1).toBeCloseTo(Math.abs(y2 - y1), 1);
    }
  });

  test("keeps every line inside the picture, for random and degenerate mazes on both lattices", () => {
    const size = fc.constantFrom(1n, 1n, 1000n, GOOGOL);
    const coordinate = fc.tuple(fc.bigInt(-2n, 2n), size).map(([digit, unit]) => digit * unit);
    const point = fc.tuple(coordinate, coordinate);
    const axis = fc.constantFrom([1n, 0n], [0n, 1n], [1n, 1n], [1n, -1n]);
    const segment = fc
      .tuple(point, axis, size)
      .map(([from, [dx, dy], length]) => ({ from, to: [from[0] + dx * length, from[1] + dy * length] }));
    const mazes = fc.record({
      lattice: fc.constantFrom("square", "triangular"),
      segments: fc.array(segment, { maxLength: 5 }),
      targets: fc.array(point, { maxLength: 1 }),
      ray: fc.record({ start: point, direction: point.filter(([x, y]) => x !== 0n || y !== 0n) }),
    });
    const property = fc.property(mazes, (maze) => {
      const { svg, overview, closeUps } = picture(maze, { legs: 20 });
      expect(JSON.stringify(svg)).not.toMatch(/NaN|Infinity|undefined/);
      expect(overview.lines("segments")).toHaveLength(maze.segments.length);
      const values = [overview, ...closeUps].flatMap(({ lines }) =>
        ["segments", "first-legs", "last-legs"].flatMap(lines).flat(),
      );
      expect(values.filter((value) => !(value >= 0 && value <= 640))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  }, 60_000);
});

describe("input", () => {
  test("names stay text", () => {
    const name = `</title><script>"&'10^3]]>`;
    const { title, description, caption } = picture({ name, description: name });
    expect([title, description, caption]).toEqual([name, name, name]);
  });

  test("characters that XML forbids are replaced, and others kept", () => {
    expect(picture({ name: "a\0\x1b\ud800\uffff é😀" }).title).toBe("a���� é😀");
  });

  test("a long name is cut short in the caption alone", () => {
    const { title, caption } = picture({ name: "n".repeat(5000) });
    expect(title).toHaveLength(5000);
    expect(caption).toMatch(/^[n ]{100,300}…$/);
  });

  test.each([{ width: 10 }, { width: Number.NaN }, { legs: -1 }, { legs: 1.5 }, { legs: GOOGOL }])(
    "a bad option is refused by name (%#)",
    (options) => {
      const [path] = Object.keys(options);
      expect(() => picture(box(7, 4), options)).toThrow(
        expect.objectContaining({ name: "MazeError", place: { path } }),
      );
    },
  );
});
