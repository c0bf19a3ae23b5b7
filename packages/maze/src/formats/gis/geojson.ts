import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { isRecord } from "../../errors/record.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Draft } from "../draft.js";
import { fold, isAbsent, pathTo, readList } from "../json/fields.js";
import { Geometries, type Position } from "./geometries.js";

const TYPE = /^(?:feature|(?:feature|geometry)collection|(?:multi)?(?:point|linestring|polygon))$/;
const MEMBERS = ["coordinates", "geometry", "geometries", "features"];

/** Whether a parsed file is an object of GeoJSON, or a list of them. */
export function isGeoJson(value: unknown): boolean {
  const first = Array.isArray(value) ? value[0] : value;
  return isRecord(first) && TYPE.test(fold(`${first.type}`)) && MEMBERS.some((key) => key in first);
}

/** Reads the polygons and lines of GeoJSON (RFC 7946). Properties and other members play no part. */
export function readGeoJson(value: unknown, reader: NumberReader): Draft {
  const geometries = new Geometries<string>(reader, (path) => ({ path }));
  const each = (list: unknown, path: string, add: (item: unknown, path: string) => void): void => {
    for (const [index, item] of readList(list, path).entries()) add(item, pathTo(path, index));
  };
  const positionsOf = (list: unknown, path: string): Position<string>[] =>
    readList(list, path).map((item, index) => readPosition(item, pathTo(path, index), reader));
  const adders: Record<string, (coordinates: unknown, path: string) => void> = {
    point: (_, path) => geometries.addPoint(path),
    linestring: (list, path) => geometries.addLine(positionsOf(list, path)),
    polygon: (rings, path) => each(rings, path, (ring, at) => geometries.addRing(positionsOf(ring, at))),
  };

  function add(object: unknown, path: string): void {
    const type = isRecord(object) ? fold(`${object.type}`) : "";
    if (!isRecord(object) || !TYPE.test(type)) {
      const found = isRecord(object) ? `the type ${quote(object.type)}` : quote(object);
      throw new MazeError("bad-value", `expected a feature or a geometry of GeoJSON, but found ${found}`, {
        path,
      });
    }
    const key =
      { feature: "geometry", featurecollection: "features", geometrycollection: "geometries" }[type] ??
      "coordinates";
    if (!(key in object))
      throw new MazeError("bad-value", `this ${quote(object.type)} has no "${key}"`, { path });
    const [member, memberPath] = [object[key], pathTo(path, key)];
    if (isAbsent(member)) return;
    if (key === "geometry") add(member, memberPath);
    else if (key !== "coordinates") each(member, memberPath, add);
    else if (type.startsWith("multi")) each(member, memberPath, adders[type.slice("multi".length)]);
    else adders[type](member, memberPath);
  }

  if (Array.isArray(value)) each(value, "", add);
  else add(value, "");
  return geometries.draft();
}

function readPosition(value: unknown, path: string, reader: NumberReader): Position<string> {
  if (!Array.isArray(value) || value.length < 2 || value.length > 4 || Array.isArray(value[0]))
    throw new MazeError("bad-value", `expected a position [x, y], but found ${quote(value)}`, { path });
  const height = isAbsent(value[2]) ? undefined : reader.number(value[2], path, "[2]");
  return { point: reader.point(value.slice(0, 2), path), height, origin: path };
}
