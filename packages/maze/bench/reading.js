import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";
import { parseMaze } from "../dist/real.js";

/** Unit diagonals with half-integer ends, each in a column of its own, as `[x1, y1, x2, y2]`. */
function diagonals(count) {
  const random = randomBits(1);
  return Array.from({ length: count }, (_, column) => {
    const [x, y, rise] = [2 * column, Number(random(20)), Number(random(1)) - 0.5];
    return [x - 0.5, y - rise, x + 0.5, y + rise];
  });
}

const asMazeFile = (rows) =>
  JSON.stringify({ segments: rows.map(([a, b, c, d]) => ({ from: [a, b], to: [c, d] })) });
const asMirror = ([a, b, c, d]) => ({ type: "Mirror", p1: { x: a, y: b }, p2: { x: c, y: d } });

const WRITERS = {
  "maze file": asMazeFile,
  scene: (rows) => JSON.stringify({ objs: rows.map(asMirror) }),
  table: (rows) => rows.join("\n"),
  SVG: (rows) => `<svg>${rows.map((row) => `<path d="M${row}"/>`).join("")}</svg>`,
  grid: (rows) =>
    rows.map((row, i) => (row[1] < row[3] ? "\\." : "/.") + (i % 100 === 99 ? "\n" : "")).join(""),
};

/** Each kind of file, against `JSON.parse` on the maze file of the same segments. */
function* reading() {
  for (const segments of [4000, 40_000]) {
    const rows = diagonals(segments);
    const json = asMazeFile(rows);
    for (const [file, write] of Object.entries(WRITERS)) {
      const text = write(rows);
      const { ours, native } = medianTimes(
        { ours: () => parseMaze(text), native: () => JSON.parse(json) },
        500,
      );
      yield { file, segments, ms: ours, "x JSON.parse": ours / native };
    }
  }
}

runSuites({ reading });
