import type { LatticeName, Point, Rational } from "@mirror-maze/maze";
import type { RealMaze } from "@mirror-maze/maze/real";
import { type ExactPoint, finePoint, HALF, log2, point } from "../numbers/exact.js";
import { aimHandle } from "./aim-handle.js";
import { lattices } from "./lattices.js";
import { type Camera, type Size, Viewport } from "./viewport.js";

/** The room left for the controls that float over the canvas. */
const MARGIN: Size = { width: 88, height: 150 };
/** A handle this far down the canvas is clear of the toolbar. */
const BELOW_TOOLBAR = 74;
const USUAL_ZOOM = Math.log2(36);
const CLOSEST_ZOOM = Math.log2(300);
/** A maze over 2^7 times as long as it is wide would look like a line. */
const THINNEST = 7;

interface Range {
  readonly middle: Rational;
  /** The binary logarithm of its length. */
  readonly size: number;
}

/** The camera that shows all of a maze, moved down if the toolbar would hide the aim. */
export function fitAll(maze: RealMaze, size: Size): Camera {
  const viewport = new Viewport(centredOn(maze, size), size, maze);
  const handle = maze.ray && aimHandle(maze.ray, viewport);
  return handle && handle[1] < BELOW_TOOLBAR
    ? viewport.panned([0, BELOW_TOOLBAR - handle[1]])
    : viewport.camera;
}

function centredOn(maze: RealMaze, size: Size): Camera {
  const { centre, across, up } = extentOfMaze(maze);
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

/** The middle of some points' box on the page, and the binary logarithms of its sides. */
interface Extent {
  readonly centre: Point;
  readonly across: number;
  readonly up: number;
}

export function extentOfMaze({ segments, targets, ray, beam, lamp, lattice }: RealMaze): Extent {
  const ends = [...segments, ...(beam ? [beam] : [])].flatMap(({ from, to }) => [from, to]);
  return extentOf([...ends, ...targets, ray?.start ?? point(0, 0), ...(lamp ? [lamp.start] : [])], lattice);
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
