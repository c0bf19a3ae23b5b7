import { MazeError } from "../../errors/maze-error.js";
import { isRecord } from "../../errors/record.js";
import type { Side } from "../../model/maze.js";
import { type Exact, subtract } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { samePoint } from "../../numbers/vector.js";
import { type Draft, PLAIN, SegmentList } from "../draft.js";
import { readText } from "../json/fields.js";
import { checkVersion } from "../json/version.js";
import { lightOf } from "../sources.js";
import type { FileOptions } from "../types.js";
import { chooseLight } from "./lights.js";
import { objectsOf } from "./modules/expand.js";
import type { Fields, SceneObject } from "./object.js";
import { isSource } from "./roles.js";

const NEWEST_SCENE = 5;
const MAZE_ONLY_KEYS = ["segments", "polygons", "ray", "beam", "lamp", "targets", "corners", "lattice"];
const DEFAULT_BANDWIDTH = 10;

/** Whether a parsed file was saved by Ray Optics Simulation. Its first app wrote a bare list, or the key "k". */
export function isScene(value: unknown): value is Fields | unknown[] {
  if (Array.isArray(value))
    return isRecord(value[0]) && typeof value[0].type === "string" && !isPoint(value[0]);
  return isRecord(value) && ("objs" in value || (Array.isArray(value.k) && !("version" in value)));
}

/** A list of points may label them with a type of its own. */
function isPoint(item: Fields): boolean {
  return "x" in item && !/radiant|pointsource|text/i.test(`${item.type}`);
}

/** Reads a Ray Optics scene in its own coordinates. Its view settings and `maxRayDepth` play no part. */
export function readScene(value: Fields | unknown[], reader: NumberReader, pick: FileOptions["ray"]): Draft {
  const scene = Array.isArray(value) ? {} : value;
  checkVersion(scene.version, NEWEST_SCENE, "Ray Optics scene");
  const stray = MAZE_ONLY_KEYS.find((key) => key in scene);
  if (stray !== undefined) {
    const problem = `"${stray}" belongs in a maze file, but "objs" makes this a Ray Optics scene`;
    throw new MazeError("unknown-key", problem, { path: stray }, "remove one of them");
  }
  const listPath = Array.isArray(value) ? "" : "objs" in scene ? "objs" : "k";
  const objects = objectsOf(Array.isArray(value) ? value : scene[listPath], listPath, scene.modules, reader);
  const simulatesColours =
    scene.simulatecolors === true || scene.simulatecolors === "1" || scene.colormode === true;
  const lights = objects.filter(({ role }) => isSource(role));
  const { sources, picked, wavelength } = chooseLight(lights, pick, listPath);

  const list = new SegmentList<string>(reader.limits, (path) => ({ path }));
  for (const object of objects) {
    if (isSource(object.role)) continue;
    reader.compute(object.path, () => {
      if (simulatesColours && letsThrough(object, wavelength)) return;
      const side: Side = object.role === "mirror" ? "mirror" : "wall";
      for (const [start, end] of piecesOf(object)) {
        const [from, to] = [object.point(start), object.point(end)];
        if (!samePoint(from, to)) list.add({ from, to, left: side, right: side }, object.path);
      }
    });
  }
  const name = readText(scene.name || undefined, "name");
  return {
    format: "scene",
    maze: {
      ...(name && { name }),
      segments: list.segments,
      ...lightOf(picked),
      targets: [],
      ...PLAIN,
      yDown: true,
    },
    placeOf: list.placeOf({ path: picked?.path ?? listPath }),
    sources,
  };
}

/** The keys of the ends of each straight piece. An aperture is open between p3 and p4. */
function piecesOf({ role }: SceneObject): string[][] {
  return (role === "aperture" ? ["p1 p3", "p4 p2"] : ["p1 p2"]).map((ends) => ends.split(" "));
}

/** A filter acts on the light within its band or, if inverted, on all other light. The rest passes as if it were not there. */
function letsThrough(object: SceneObject, wavelength: () => Exact): boolean {
  if (!object.flag(["filter", "isdichroic"], false) || !object.flag(["wavelength"], true)) return false;
  const offset = subtract(object.wavelength(), wavelength());
  const bandwidth = object.number(["bandwidth"], DEFAULT_BANDWIDTH);
  const isInBand = offset.compare(bandwidth) <= 0 && offset.negate().compare(bandwidth) <= 0;
  return isInBand === object.flag(["invert", "isdichroicfilter"], false);
}
