import { createMaze } from "@mirror-maze/maze/real";

/** The maze in the version 1 fixtures. People hold links and saved work like them, so never regenerate them. */
export const frozenMaze = createMaze({
  name: "Frozen ❄ maze",
  description: "Every field of version 1.",
  lattice: "triangular",
  corners: "reflect",
  segments: [
    { from: [0, 0], to: ["1e30", 0], right: "wall" },
    { from: ["-1/3", 2], to: ["1e30", 2], left: "wall" },
  ],
  ray: { start: [1, "1/2"], direction: [-1, 2] },
  targets: [["-7/2", 4]],
});

/** A maze with everything that version 1 lacks. */
export const newMaze = createMaze({
  corners: "graze",
  yDown: true,
  polygons: [{ regular: { sides: 5, from: [0, 0], to: [4, 0] } }],
  ray: { start: [1, "sqrt(2)"], direction: { degrees: 18 }, meetsStart: true },
  beam: { from: [1, 1], to: [2, 1], direction: [0, 1] },
  lamp: { start: [2, 2], range: { facing: [1, 0], degrees: 45 } },
});
