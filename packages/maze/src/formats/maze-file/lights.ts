import { MazeError } from "../../errors/maze-error.js";
import { readDirection } from "../../model/directions.js";
import type { Lamp, LatticeName, Lights, Opening, Ray } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { isAbsent, readFields, readFlag } from "../json/fields.js";
import { KEYS } from "./vocabulary.js";

/** The ray, the beam and the lamp of a maze file, ready to spread into a maze. */
export function readLights(
  { ray, beam, lamp }: Partial<Record<keyof Lights<Exact>, unknown>>,
  lattice: LatticeName,
  reader: NumberReader,
): Lights<Exact> {
  const fields = isAbsent(ray) ? undefined : readFields(ray, KEYS.ray, "ray");
  const isStartAlone = fields && isAbsent(fields.direction) && isAbsent(fields.meetsStart) && isAbsent(lamp);
  return {
    ...(fields && !isStartAlone && { ray: readRay(fields, "ray", lattice, reader) }),
    ...(!isAbsent(beam) && { beam: readBeam(beam, lattice, reader) }),
    ...(isStartAlone && { lamp: { start: reader.point(fields.start, "ray.start") } }),
    ...(!isAbsent(lamp) && { lamp: readLamp(lamp, lattice, reader) }),
  };
}

export function readRay(
  value: unknown,
  path: string,
  lattice: LatticeName,
  reader: NumberReader,
): Ray<Exact> {
  const { start, direction, meetsStart } = readFields(value, KEYS.ray, path);
  const prefix = path === "" ? "" : `${path}.`;
  return {
    start: reader.point(start, `${prefix}start`),
    direction: readDirection(direction, `${prefix}direction`, lattice, reader),
    ...(readFlag(meetsStart, `${prefix}meetsStart`) && { meetsStart: true }),
  };
}

function readBeam(value: unknown, lattice: LatticeName, reader: NumberReader): Opening<Exact> {
  const { from, to, direction } = readFields(value, KEYS.beam, "beam");
  return {
    from: reader.point(from, "beam.from"),
    to: reader.point(to, "beam.to"),
    direction: readDirection(direction, "beam.direction", lattice, reader),
  };
}

function readLamp(value: unknown, lattice: LatticeName, reader: NumberReader): Lamp<Exact> {
  const fields = readFields(value, KEYS.lamp, "lamp");
  const start = reader.point(fields.start, "lamp.start");
  if (isAbsent(fields.range)) return { start };
  const range = readFields(fields.range, KEYS.range, "lamp.range");
  const facing = readDirection(range.facing, "lamp.range.facing", lattice, reader);
  const path = "lamp.range.degrees";
  const degrees = reader.rational(range.degrees, path);
  if (degrees.sign() > 0 && degrees.numerator <= 360n * degrees.denominator) {
    return { start, range: { facing, degrees } };
  }
  throw new MazeError("bad-value", "a range has more than 0 degrees, and at most 360", { path });
}
