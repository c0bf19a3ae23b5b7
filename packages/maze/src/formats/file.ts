import { type Limits, resolveLimits } from "../errors/limits.js";
import { MazeError, placed } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import type { Exact } from "../numbers/exact.js";
import { NumberReader } from "../numbers/number-reader.js";
import { type Draft, type Entry, finish } from "./draft.js";
import { explainForeign } from "./foreign.js";
import { isGeoJson, readGeoJson } from "./gis/geojson.js";
import { readWkt } from "./gis/wkt.js";
import { readGrid } from "./grid/read.js";
import { readFlag, readText } from "./json/fields.js";
import { placeOfPath, withPositions } from "./json/locate.js";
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
import type { FileOptions, LightSource, MazeReading, WithWarnings } from "./types.js";

type Reading<N> = MazeReading<N> & WithWarnings;

/** Reads a file of any kind, as an entry point takes it. */
export function readFile<N extends Exact>(
  source: string | Uint8Array,
  options: FileOptions,
  entry: Entry<N>,
): Reading<N> {
  const limits = resolveLimits(options.limits);
  checkOptions(options);
  try {
    return readDecoded(decode(source, limits.maxBytes), options, entry, limits);
  } catch (error) {
    throw explainForeign(error, source);
  }
}

function readDecoded<N extends Exact>(
  text: string,
  options: FileOptions,
  entry: Entry<N>,
  limits: Limits,
): Reading<N> {
  const reader = new NumberReader(entry.numbers, limits);
  const complete = (draft: Draft): Reading<N> => {
    const { format, sources, legend, warnings = [] } = draft;
    if (sources === undefined) checkOnlyRay(format, options.ray);
    const maze = finish(draft, entry, limits);
    return {
      maze,
      format,
      sources: (sources ?? []) as LightSource<N>[],
      ...(legend && { legend }),
      warnings,
    };
  };
  const fromJson = (json: string): Reading<N> => complete(readJson(json, reader, options));

  switch (recognise(text, options.legend)) {
    case "json":
      return withPositions(text, limits, () => fromJson(text));
    case "link":
      return withoutPositions(() => fromJson(unpackLink(text, limits)));
    case "xml":
      return complete(readSvg(text, reader, options));
    case "wkt":
      return complete(readWkt(text, reader));
    case "table":
      return complete(readShapeTable(text, reader, options));
    case "grid":
      return complete(readGrid(text, limits, options));
  }
}

function readJson(text: string, reader: NumberReader, { ray }: FileOptions): Draft {
  const value = parseJson(text, reader.limits, (scanner) => readCleanSegments(scanner, reader));
  if (isGeoJson(value)) {
    const draft = readGeoJson(value, reader);
    const warnings = draft.warnings?.map((each) => ({
      ...each,
      place: placeOfPath(each.place?.path ?? "", text, reader.limits),
    }));
    return { ...draft, warnings };
  }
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

function checkOptions(options: FileOptions): void {
  const { ray } = options;
  if (ray !== undefined && ray !== "none" && ray !== "first" && !(Number.isInteger(ray) && ray >= 0)) {
    throw new MazeError("bad-value", `the ray option must be 0, 1, 2... or "none", not ${quote(ray)}`);
  }
  for (const name of ["legend", "walls", "ignore", "only"] as const) readText(options[name], name);
  for (const name of ["roundAngles", "skipCurves", "rings"] as const) readFlag(options[name], name);
}

function checkOnlyRay(format: Draft["format"], pick: FileOptions["ray"]): void {
  if (typeof pick !== "number" || pick === 0) return;
  const holds = format === "maze" ? "a maze file holds one ray, numbered 0" : "this file holds none";
  throw new MazeError("no-ray", `there is no ray ${pick}: ${holds}`);
}
