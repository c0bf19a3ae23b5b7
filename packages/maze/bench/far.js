// Far bounces off the lattices. Each room is solved once, in a process of its own, and timed by the processor's clock.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runSuites } from "@mirror-maze/bench";
import { plotDirections } from "./plot.js";

const room = (corners, x = "0.8548") => ({
  polygons: [{ points: corners.split(" ").map((point) => point.split(",")) }],
  ray: { start: [x, "0.5193"], direction: [20, 27] },
});
const ROOMS = {
  "3-4-5 triangle": room("0,0 4,0 0,3"),
  "Right triangle, legs 5 and 2": room("0,0 5,0 0,2"),
  "Isosceles triangle": room("0,0 4,0 2,3", "1.8548"),
  "Right trapezoid": room("0,0 5,0 3,3 0,3", "1.8548"),
  Rhombus: room("-4,0 0,-3 4,0 0,3"),
};
const SCALENE = room("0,0 7,0 2,4");

function solve(maze, options) {
  const script = fileURLToPath(new URL("once.js", import.meta.url));
  const given = [maze, { digits: 15, ...options }].map((each) => JSON.stringify(each));
  return JSON.parse(execFileSync(process.execPath, [script, ...given], { encoding: "utf8" }));
}

/** Rooms with one irrational angle. */
function* rooms() {
  for (const [name, maze] of Object.entries(ROOMS)) {
    for (const horizon of ["10^12", "10^30"]) yield { room: name, horizon, ...solve(maze, { horizon }) };
  }
}

/** Regular polygons, to the default horizon. */
function* polygons() {
  for (const sides of [50, 100]) {
    const polygons = [{ regular: { sides, from: [0, 0], to: [1, 0] } }];
    yield { sides, ...solve({ polygons, ray: { start: ["1/2", "1/3"], direction: [3, 1] } }) };
  }
}

/** The directions that a ray meets. With PLOT set to a path, it writes the plot there. */
function* directions() {
  const curves = [
    ["3-4-5 triangle", ROOMS["3-4-5 triangle"], [1, 2, 3, 4, 6, 8, 10, 12, 15, 18, 21, 24, 27, 30]],
    ["Scalene triangle", SCALENE, [1, 2, 3, 4]],
  ];
  const rows = [];
  for (const [name, maze, powers] of curves) {
    for (const power of powers) {
      const { directions } = solve(maze, { horizon: `10^${power}`, method: "induction" });
      rows.push({ room: name, power, directions });
      yield rows.at(-1);
    }
  }
  if (process.env.PLOT) writeFileSync(process.env.PLOT, plotDirections(rows));
}

runSuites({ rooms, polygons, directions });
