import { MazeError } from "../../errors/maze-error.js";
import { turn, unitVector } from "../../model/directions.js";
import type { Lamp, Opening } from "../../model/maze.js";
import { type Exact, isSparse, toExactPoint } from "../../numbers/exact.js";
import { Rational } from "../../numbers/rational.js";
import { minus } from "../../numbers/vector.js";
import { pickSource, raysFirst } from "../sources.js";
import type { FileOptions, LightSource } from "../types.js";
import { GREEN, type SceneObject } from "./object.js";

interface Choice {
  readonly sources: readonly LightSource<Exact>[];
  readonly picked: LightSource<Exact> | undefined;
  /** That of the light to be traced. It is read only if a filter needs it. */
  readonly wavelength: () => Exact;
}

const DEFAULT_SPREAD = "36.001";

/** Reads a scene's light sources, and picks one. A source that cannot be read is no obstacle to picking another. */
export function chooseLight(objects: readonly SceneObject[], pick: FileOptions["ray"], path: string): Choice {
  if (pick === "none") return { sources: [], picked: undefined, wavelength: commonWavelength(objects) };
  const objectOf = new Map<LightSource<Exact>, SceneObject>();
  let refusal: MazeError | undefined;
  for (const object of objects) {
    try {
      objectOf.set(
        object.reader.compute(object.path, () => readSource(object)),
        object,
      );
    } catch (error) {
      if (!(error instanceof MazeError) || object.role === "ray") throw error;
      refusal ??= error;
    }
  }
  const sources = raysFirst(sparseLast([...objectOf.keys()]));
  if (refusal && (pick === undefined || (pick === "first" ? 0 : pick) >= sources.length)) throw refusal;
  const picked = pickSource(sources, pick, "scene", path);
  const object = picked && objectOf.get(picked);
  return { sources, picked, wavelength: commonWavelength(object ? [object] : []) };
}

/** Versions up to 0.2 cannot read a source with sparse numbers, and number the others without it. */
function sparseLast(sources: readonly LightSource<Exact>[]): LightSource<Exact>[] {
  const rank = (source: LightSource<Exact>): number => Number(coordinatesOf(source).some(isSparse));
  return [...sources].sort((a, b) => rank(a) - rank(b));
}

function coordinatesOf(source: LightSource<Exact>): Exact[] {
  if (source.kind === "ray") return [...source.ray.start, ...source.ray.direction];
  if (source.kind === "beam") return [...source.beam.from, ...source.beam.to];
  return [...source.lamp.start, ...(source.lamp.range?.facing ?? [])];
}

/** A caller's own ray has the colour that the scene's sources share, or else the default. */
function commonWavelength(objects: readonly SceneObject[]): () => Exact {
  let common: Exact | undefined;
  return () => {
    if (common) return common;
    const [first, ...rest] = objects.map((object) => object.wavelength());
    common = first && rest.every((other) => other.compare(first) === 0) ? first : new Rational(GREEN);
    return common;
  };
}

function readSource(object: SceneObject): LightSource<Exact> {
  const { role, path } = object;
  if (role === "point")
    return { kind: "lamp", lamp: { start: [object.number(["x"]), object.number(["y"])] }, path };
  if (role === "angle") return { kind: "lamp", lamp: readAngleSource(object), path };
  if (role === "beam") return { kind: "beam", beam: readBeam(object), path };
  const start = object.point("p1");
  return { kind: "ray", ray: { start, direction: toExactPoint(minus(object.point("p2"), start)) }, path };
}

/** Its light leaves at a right angle, to the left as you walk from p1 to p2 on the screen. */
function readBeam(object: SceneObject): Opening<Exact> {
  if (object.number(["emisangle", "divergence"], 0).sign() !== 0) {
    throw unsupported(
      "this beam spreads, so its rays are not parallel",
      "set its emission angle to 0",
      object,
    );
  }
  const [from, to] = [object.point("p1"), object.point("p2")];
  const [x, y] = toExactPoint(minus(to, from));
  return { from, to, direction: [y, x.negate()] };
}

/** Its range lies on both sides of p2 or, if it is not symmetric, begins there. */
function readAngleSource(object: SceneObject): Lamp<Exact> {
  const start = object.point("p1");
  const degrees = object.degrees(["emisangle", "p"], DEFAULT_SPREAD);
  if (degrees.sign() <= 0)
    throw unsupported("this source gives no light", "give it an angle above 0", object);
  if (degrees.compare(new Rational(360n)) >= 0) return { start };
  const facing = toExactPoint(minus(object.point("p2"), start));
  if (object.flag(["symmetric"], true)) return { start, range: { facing, degrees } };
  const half = unitVector(degrees.divide(new Rational(2n)), "square", object.path, object.reader);
  return { start, range: { facing: turn(facing, half, "square"), degrees } };
}

function unsupported(problem: string, mend: string, { path }: SceneObject): MazeError {
  return new MazeError("unsupported-object", problem, { path }, `${mend}, or bring your own ray`);
}
