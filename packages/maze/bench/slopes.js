// Certified stepping, from text to answer at the default horizon. Run `node bench/slopes.js` after a build.
import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";
import { parseMaze, trace } from "../dist/real.js";

const random = randomBits("slopes");
/** A double from 0 up to 1, so that coordinates have the 16 or 17 digits that a drawing program writes. */
const share = () => Number(random(53)) / 2 ** 53;
const polar = ([x, y], length, turns) => [
  x + length * Math.cos(2 * Math.PI * turns),
  y + length * Math.sin(2 * Math.PI * turns),
];

const triangle = (direction) => ({
  polygons: [
    {
      points: [
        [0, 0],
        [4, 0],
        [0, 3],
      ],
    },
  ],
  ray: { start: [1, "1/3"], direction },
});

const scattered = (count, length) => ({
  segments: Array.from({ length: count }, () => {
    const from = [1000 * share(), 1000 * share()];
    return { from, to: polar(from, length, share()) };
  }),
  polygons: [
    {
      points: [
        [-30, -30],
        [1030, -30],
        [1030, 1030],
        [-30, 1030],
      ],
    },
  ],
  ray: { start: [500, 500], direction: [3, 1] },
});

const sketched = (sides) => ({
  polygons: [
    { points: Array.from({ length: sides }, (_, i) => polar([500, 500], 400, (i + share() / 2) / sides)) },
  ],
  ray: { start: [500, 500], direction: [3, 1] },
});

const MAZES = {
  "3-4-5 triangle": triangle([7, 3]),
  "3-4-5 triangle, at 17°": triangle({ degrees: 17 }),
  "irregular pentagon": sketched(5),
  "1,000 mirrors placed freely": scattered(1000, 20),
  "1,000 long crossing mirrors": scattered(1000, 400),
  "10,000 mirrors placed freely": scattered(10_000, 6),
};

function* slopes() {
  for (const [maze, contents] of Object.entries(MAZES)) {
    const text = JSON.stringify(contents);
    const { fate, bounces, rounded } = trace(parseMaze(text));
    const { ms } = medianTimes({ ms: () => trace(parseMaze(text)) });
    const rate = Math.round((1000 * Number(bounces)) / ms);
    yield { maze, fate, bounces, values: rounded ? "30 digits" : "exact", ms, "bounces a second": rate };
  }
}

/** A bounce should cost the same early and late. */
function* horizons() {
  const maze = parseMaze(JSON.stringify(MAZES["1,000 mirrors placed freely"]));
  for (const horizon of [100_000n, 1_000_000n]) {
    const { ms } = medianTimes({ ms: () => trace(maze, { horizon }) });
    yield { horizon, ms, "µs a bounce": (1000 * ms) / Number(horizon) };
  }
}

runSuites({ slopes, horizons });
