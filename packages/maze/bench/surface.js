// The paper's route through a curve on a surface, beside the induction.
import { medianTimes, runSuites } from "@mirror-maze/bench";
import { parseMaze, trace } from "../dist/index.js";
import { asText, hall } from "./mazes.js";

function row([segments, bits]) {
  const maze = parseMaze(asText(hall(segments, bits)));
  const times = medianTimes({
    "surface ms": () => trace(maze, { method: "surface" }),
    "induction ms": () => trace(maze, { method: "induction" }),
  });
  return { segments, bits, ...times };
}

runSuites({
  surface: () =>
    [
      [20, 20],
      [100, 20],
      [100, 64],
      [20, 256],
    ].map(row),
});
