/** The newest version of the format. A file that needs nothing of it is written as version 1. */
export const NEWEST_VERSION = 2;

/** The keys of each object in a maze file. */
export const KEYS = {
  maze: [
    "version",
    "name",
    "description",
    "segments",
    "polygons",
    "ray",
    "beam",
    "lamp",
    "targets",
    "corners",
    "lattice",
    "yDown",
    "$schema",
  ],
  segment: ["from", "to", "left", "right"],
  polygon: ["points", "regular", "inside", "outside"],
  regular: ["sides", "from", "to"],
  ray: ["start", "direction", "meetsStart"],
  beam: ["from", "to", "direction"],
  lamp: ["start", "range"],
  range: ["facing", "degrees"],
} as const;
