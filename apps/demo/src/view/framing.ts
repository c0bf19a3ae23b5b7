import { type LatticeName, type Point, Rational } from "@mirror-maze/maze";
import type { RealMaze } from "@mirror-maze/maze/real";
import { type ExactPoint, finePoint, HALF, log2, minus, plus, point, times } from "../numbers/exact.js";
import { aimHandle } from "./aim-handle.js";
import { lattices } from "./lattices.js";
import { type Camera, type Size, Viewport } from "./viewport.js";

/** The room left round the maze, for labels and for what floats over the canvas's edges. */
const MARGIN: Size = { width: 88, height: 100 };
/** The aim's handle is kept this far from the top and the bottom of the canvas. */
const HANDLE_CLEARANCE = 16;
const USUAL_ZOOM = Math.log2(36);
const CLOSEST_ZOOM = Math.log2(300);
/** A maze over 2^7 times as long as it is wide would look like a line. */
const THINNEST = 7;

/** How many copies of a repeating maze are shown on each side of it. */
const COPIES_SHOWN = new Rational(2);

interface Range {
  readonly middle: Rational;
  /** The binary logarithm of its length. */
  readonly size: number;
}

/** The camera that shows all of a maze, moved if the aim would lie above or below the canvas. */
export function fitAll(maze: RealMaze, size: Size): Camera {
  const viewport = new Viewport(centredOn(extentOfMaze(maze), size), size, maze);
  const handle = maze.ray && aimHandle(maze.ray, viewport);
  if (!handle) return viewport.camera;
  const clear = Math.max(HANDLE_CLEARANCE, Math.min(size.height - HANDLE_CLEARANCE, handle[1]));
  return viewport.panned([0, clear - handle[1]]);
}

/** The camera that shows all of a box. */
export function centredOn({ centre, across, up }: Extent, size: Size): Camera {
  const room = (name: keyof Size) => Math.log2(Math.max(size[name] - MARGIN[name], size[name] / 2, 1));
  const zoom = Math.min(room("width") - across, room("height") - up);
  if (!Number.isFinite(zoom)) return { centre, zoom: USUAL_ZOOM };
  return { centre, zoom: Math.max(across, up) < 0 ? zoom : Math.min(zoom, CLOSEST_ZOOM) };
}

/** The camera that a maze opens with: all of it, or the ray's start if the maze is too thin to see whole. */
export function firstLook(maze: RealMaze, size: Size): Camera {
  const { across, up } = extentOfMaze(maze);
  const narrow = Math.min(across, up);
  if (!maze.ray || !Number.isFinite(narrow) || Math.abs(across - up) < THINNEST) return fitAll(maze, size);
  return {
    centre: finePoint(maze.ray.start),
    zoom: Math.log2(Math.max(1, Math.min(size.width, size.height)) / 4) - narrow,
  };
}

/** The closest camera that shows, on a canvas of one size, all that `camera` showed on one of another. */
export function refitted(camera: Camera, from: Size, to: Size): Camera {
  const scale = Math.min(Math.max(1, to.width) / from.width, Math.max(1, to.height) / from.height);
  return { ...camera, zoom: camera.zoom + Math.log2(scale) };
}

/** The middle of some points' box on the page, and the binary logarithms of its sides. */
interface Extent {
  readonly centre: Point;
  readonly across: number;
  readonly up: number;
}

/** A maze that repeats is taken with its nearest copies. */
export function extentOfMaze({ segments, targets, ray, beam, lamp, repeat = [], lattice }: RealMaze): Extent {
  const ends = [...segments, ...(beam ? [beam] : [])].flatMap(({ from, to }) => [from, to]);
  const points = [...ends, ...targets, ...[ray, lamp].flatMap((light) => (light ? [light.start] : []))];
  const own = points.length > 0 ? points.map(finePoint) : [point(0, 0)];
  const reaches = repeat.map((vector) => times(finePoint(vector), COPIES_SHOWN));
  const copies = reaches.flatMap((by) => own.flatMap((at) => [plus(at, by), minus(at, by)]));
  return extentOf([...own, ...copies], lattice);
}

export function extentOf(exact: readonly ExactPoint[], lattice: LatticeName): Extent {
  const points = exact.map(finePoint);
  const { exactLean: leaning, rise } = lattices[lattice];
  const across = rangeOf(points.map(([x, y]) => x.add(y.multiply(leaning))));
  const up = rangeOf(points.map(([, y]) => y));
  return {
    centre: [across.middle.subtract(up.middle.multiply(leaning)), up.middle],
    across: across.size,
    up: up.size + Math.log2(rise),
  };
}

function rangeOf(values: readonly Rational[]): Range {
  const low = values.reduce((a, b) => (a.compare(b) < 0 ? a : b));
  const high = values.reduce((a, b) => (a.compare(b) > 0 ? a : b));
  return { middle: low.add(high).multiply(HALF), size: log2(high.subtract(low)) };
}
