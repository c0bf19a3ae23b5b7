/** The newest version of the format. A file is written in the oldest version that can hold it. */
export const NEWEST_VERSION = 3;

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
    "glue",
    "repeat",
    "corners",
    "lattice",
    "yDown",
    "$schema",
  ],
  segment: ["from", "to", "left", "right"],
  polygon: ["points", "regular", "angles", "from", "to", "inside", "outside"],
  regular: ["sides", "from", "to"],
  ray: ["start", "direction", "meetsStart"],
  beam: ["from", "to", "direction"],
  lamp: ["start", "range"],
  range: ["facing", "degrees"],
} as const;
