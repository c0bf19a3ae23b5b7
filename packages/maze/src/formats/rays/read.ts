import { resolveLimits } from "../../errors/limits.js";
import { MazeError, placed } from "../../errors/maze-error.js";
import { latticeNames, type Ray } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberKind } from "../../numbers/number-kind.js";
import { NumberReader } from "../../numbers/number-reader.js";
import type { Rational } from "../../numbers/rational.js";
import { readKeyword } from "../json/fields.js";
import { type Header, startsWithWord, TITLE_LINES } from "../table/rows.js";
import { readLines, type TextSource } from "../text/lines.js";
import type { DirectionOptions } from "../types.js";
import { readRayLine } from "./line.js";

/** A line of a rays file, counted from 1, with its ray or with what is wrong with it. */
export type RayEntry<N = Rational> =
  { readonly line: number; readonly ray: Ray<N> } | { readonly line: number; readonly error: MazeError };

/** Yields the entries of a rays file, with numbers of one kind. */
export async function* readRayEntries<N extends Exact>(
  source: TextSource,
  options: DirectionOptions,
  numbers: NumberKind<N>,
): AsyncGenerator<RayEntry<N>, void, undefined> {
  const limits = resolveLimits(options.limits);
  const lattice = readKeyword(options.lattice, latticeNames, "lattice");
  let header: Header | undefined;
  let line = 0;
  // Words at the top are a title if a header follows, so their errors wait. Undefined below the top.
  let titles: RayEntry<N>[] | undefined = [];

  for await (const texts of readLines(source, limits.maxBytes)) {
    for (const text of texts) {
      line++;
      let entry: RayEntry<N>;
      try {
        // The file may be endless, so the limits hold for each line.
        const read = readRayLine(text, header, lattice, new NumberReader(numbers, limits));
        if (read === undefined) continue;
        if ("columns" in read) {
          header = read;
          titles = undefined;
          continue;
        }
        entry = { line, ray: read as Ray<N> };
      } catch (error) {
        if (!(error instanceof MazeError)) throw error;
        entry = { line, error: placed(error, { path: "", ...error.place, line }) };
        if (titles && titles.length < TITLE_LINES && startsWithWord(text)) {
          titles.push(entry);
          continue;
        }
      }
      if (titles) yield* titles;
      titles = undefined;
      yield entry;
    }
  }
  if (titles) yield* titles;
}
