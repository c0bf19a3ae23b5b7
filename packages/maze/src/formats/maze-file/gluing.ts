import { MazeError } from "../../errors/maze-error.js";
import { notAPair, sideOfGlued } from "../../model/glue.js";
import type { RealMaze } from "../../model/maze.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { readList } from "../json/fields.js";

/**
 * The `glue` and `repeat` of a maze file, ready to spread into a maze. `hasOneSide` tells whether a segment names just
 * one of its sides. Two mirror sides pass, since every segment of a `Maze` has them.
 */
export function readGluing(
  file: { readonly glue?: unknown; readonly repeat?: unknown },
  reader: NumberReader,
  hasOneSide: (segment: number) => boolean,
): Pick<RealMaze, "glue" | "repeat"> {
  const readIndex = (value: unknown, path: string): number => {
    const number = reader.rational(value, path);
    if (number.denominator !== 1n) {
      throw new MazeError("bad-value", `the number of a segment is whole, not ${number}`, { path });
    }
    if (hasOneSide(number.toNumber())) throw sideOfGlued(number.toNumber(), path);
    return number.toNumber();
  };
  const glue = Array.from(readList(file.glue, "glue"), (pair, at): [number, number] => {
    if (!Array.isArray(pair) || pair.length !== 2) throw notAPair(pair, `glue[${at}]`);
    return [readIndex(pair[0], `glue[${at}][0]`), readIndex(pair[1], `glue[${at}][1]`)];
  });
  const repeat = Array.from(readList(file.repeat, "repeat"), (vector, at) =>
    reader.point(vector, `repeat[${at}]`),
  );
  return { ...(glue.length > 0 && { glue }), ...(repeat.length > 0 && { repeat }) };
}
