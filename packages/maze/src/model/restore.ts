import { type Exact, isRational } from "../numbers/exact.js";
import type { NumberReader } from "../numbers/number-reader.js";
import type { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";
import type { Maze } from "./maze.js";

/**
 * A maze whose numbers have their methods again, as after `structuredClone` they do not. Where nothing was
 * lost it is the same object.
 */
export function restoreMaze<N extends Exact>(
  maze: Maze<N | Rational>,
  reader: NumberReader<N>,
): Maze<N | Rational> {
  const { segments, targets, ray, beam, lamp, repeat } = maze;
  const lights = [ray?.start, ray?.direction, beam?.from, beam?.to, beam?.direction, lamp?.start];
  const isIntact =
    segments.every((segment) => isWhole(segment?.from) && isWhole(segment.to)) &&
    targets.every(isWhole) &&
    (repeat ?? []).every(isWhole) &&
    lights.every((point) => point === undefined || isWhole(point)) &&
    (!lamp?.range || (isWhole(lamp.range.facing) && hasMethods(lamp.range.degrees)));
  if (isIntact) return maze;

  const restored = <Part extends object>(
    part: Part,
    path: string,
    ...keys: (keyof Part & string)[]
  ): Part => ({
    ...part,
    ...Object.fromEntries(keys.map((key) => [key, reader.point(part?.[key], `${path}.${key}`)])),
  });
  const range = lamp?.range && {
    ...restored(lamp.range, "lamp.range", "facing"),
    degrees: reader.rational(lamp.range.degrees, "lamp.range.degrees"),
  };
  return {
    ...maze,
    segments: segments.map((segment, index) => restored(segment, `segments[${index}]`, "from", "to")),
    targets: targets.map((target, index) => reader.point(target, `targets[${index}]`)),
    ...(repeat && { repeat: repeat.map((vector, index) => reader.point(vector, `repeat[${index}]`)) }),
    ...(ray && { ray: restored(ray, "ray", "start", "direction") }),
    ...(beam && { beam: restored(beam, "beam", "from", "to", "direction") }),
    ...(lamp && { lamp: { ...restored(lamp, "lamp", "start"), ...(range && { range }) } }),
  };
}

function isWhole(point: Point<Exact> | undefined): boolean {
  return hasMethods(point?.[0]) && hasMethods(point?.[1]);
}

/** A Real that a caller made may have a rational value, and must then become a Rational. */
function hasMethods(value: Exact | undefined): boolean {
  return typeof value?.compare === "function" && (isRational(value) || value.toFraction() === undefined);
}
