import { resolveLimits } from "../errors/limits.js";
import { MazeError, placed } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import type { Exact } from "../numbers/exact.js";
import { NumberReader } from "../numbers/number-reader.js";
import { type Draft, type Entry, finish } from "./draft.js";
import { readGrid } from "./grid/read.js";
import { readFlag, readText } from "./json/fields.js";
import { withPositions } from "./json/locate.js";
import { parseJson } from "./json/parse.js";
import { readCleanSegments } from "./maze-file/clean-segments.js";
import { readMazeFile } from "./maze-file/read.js";
import { recognise } from "./recognise.js";
import { unpackLink } from "./scene/link/unpack.js";
import { isScene, readScene } from "./scene/read.js";
import { readSvg } from "./svg/read.js";
import { isShapeList, readShapeList } from "./table/list.js";
import { readShapeTable } from "./table/shapes.js";
import { decode } from "./text/decode.js";
import type { FileOptions, LightSource, MazeReading } from "./types.js";

/** Reads a file of any kind, as an entry point takes it. */
export function readFile<N extends Exact>(
  source: string | Uint8Array,
  options: FileOptions,
  entry: Entry<N>,
): MazeReading<N> {
  const limits = resolveLimits(options.limits);
  checkOptions(options);
  const text = decode(source, limits.maxBytes);
  const reader = new NumberReader(entry.numbers, limits);

  const complete = (draft: Draft): MazeReading<N> => {
    const { format, sources, legend } = draft;
    if (sources === undefined) checkOnlyRay(format, options.ray);
    const maze = finish(draft, entry, limits);
    return { maze, format, sources: (sources ?? []) as LightSource<N>[], ...(legend && { legend }) };
  };
  const fromJson = (json: string): MazeReading<N> => complete(readJson(json, reader, options));

  switch (recognise(text, options.legend)) {
    case "json":
      return withPositions(text, limits, () => fromJson(text));
    case "link":
      return withoutPositions(() => fromJson(unpackLink(text, limits)));
    case "xml":
      return complete(readSvg(text, reader, options));
    case "table":
      return complete(readShapeTable(text, reader));
    case "grid":
      return complete(readGrid(text, limits, options));
  }
}

function readJson(text: string, reader: NumberReader, { ray }: FileOptions): Draft {
  const value = parseJson(text, reader.limits, (scanner) => readCleanSegments(scanner, reader));
  if (isScene(value)) return readScene(value, reader, ray);
  return isShapeList(value) ? readShapeList(value, reader) : readMazeFile(value, reader, ray !== "none");
}

/** The lines and columns of an unpacked text are of no use to someone who has only the link. */
function withoutPositions<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof MazeError && error.place ? placed(error, { path: error.place.path }) : error;
  }
}

function checkOptions({ ray, legend, walls, ignore, roundAngles }: FileOptions): void {
  if (ray !== undefined && ray !== "none" && ray !== "first" && !(Number.isInteger(ray) && ray >= 0)) {
    throw new MazeError("bad-value", `the ray option must be 0, 1, 2... or "none", not ${quote(ray)}`);
  }
  readText(legend, "legend");
  readText(walls, "walls");
  readText(ignore, "ignore");
  readFlag(roundAngles, "roundAngles");
}

function checkOnlyRay(format: Draft["format"], pick: FileOptions["ray"]): void {
  if (typeof pick !== "number" || pick === 0) return;
  const holds = format === "maze" ? "a maze file holds one ray, numbered 0" : "this file holds none";
  throw new MazeError("no-ray", `there is no ray ${pick}: ${holds}`);
}
