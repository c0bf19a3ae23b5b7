import { MazeError } from "../../src/errors/maze-error.js";

export const SEED = { seed: 2022 };

/** The MazeError that `read` throws. Anything else fails the test. */
export function errorOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof MazeError) return error;
    throw error;
  }
  throw new Error("the input was accepted");
}

/** A value with every exact number as its text. */
export const plain = (value) => JSON.parse(JSON.stringify(value));

/** Each segment's ends, as in "0,0 1/2,3". */
export const endsOf = ({ segments }) => segments.map(({ from, to }) => `${from} ${to}`);

export const utf8 = (text) => Buffer.from(text);
export const utf16le = (text) => Buffer.from(text, "utf16le");
export const utf16be = (text) => utf16le(text).swap16();

export const CLEAN = `{
  "version": 1,
  "name": "Café",
  "segments": [{ "from": [2, 1], "to": [4, 3], "left": "mirror", "right": "wall" }],
  "polygons": [{ "points": [[0, 0], [9, 0], [9, 5], [0, 5]], "inside": "mirror", "outside": "wall" }],
  "ray": { "start": [1, 0.5], "direction": [-3, "1000000000000000000000001"] },
  "targets": [["7/2", 4]],
  "corners": "reflect",
  "lattice": "square"
}`;
