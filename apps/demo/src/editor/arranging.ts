import { type Point, Rational } from "@mirror-maze/maze";
import { batch } from "@preact/signals";
import { explain } from "../explain.js";
import { type ExactPoint, HALF, minus, point, times } from "../numbers/exact.js";
import { grouped } from "../numbers/format.js";
import { reveal, revealAny, viewport } from "../state/camera.js";
import { commit, maze, selection } from "../state/document.js";
import { complain } from "../state/notice.js";
import { extentOf } from "../view/framing.js";
import { type Draft, MOST_SEGMENTS, type Parts } from "./edits.js";
import { areEquallyLong, joinedGlue, withGlued, withUnglued } from "./gluing.js";
import { aimedBy, type Item, indicesOf, itemsAfter, partsOf, pointsOf } from "./items.js";
import { type Motion, mirrorImage, moved, movedParts, translation, turn } from "./motions.js";
import { gridStep, snapToGrid } from "./snap.js";

/** Selects an item and brings it into sight. */
export function select(item: Item): void {
  selection.value = [item];
  reveal(pointsOf(maze.value, item)[0] ?? aimedBy(maze.value, item)?.start);
}

/** Deletes the segments and targets among some items. The light stays. */
export function remove(items: readonly Item[] = selection.value): void {
  commit({ ...maze.value, ...partsOf(maze.value, items, false) });
}

/** Adds segments and targets, and selects them. */
export function add(parts: Parts): void {
  const { segments, targets } = parts;
  const before = maze.value;
  if (before.segments.length + segments.length > MOST_SEGMENTS) {
    complain(`This page edits mazes of up to ${grouped(MOST_SEGMENTS)} segments.`);
    return;
  }
  batch(() => {
    commit({
      ...before,
      segments: [...before.segments, ...segments],
      targets: [...before.targets, ...targets],
      glue: joinedGlue(before, parts),
    });
    selection.value = itemsAfter(before, maze.value);
  });
}

/** Adds a copy of some parts, a whole number of grid steps away: at `at`, or else just beside them. */
export function paste(parts: Parts, at: Point | undefined): void {
  if (cornersOf(parts).length === 0) return;
  const { camera, lattice, up } = viewport.value;
  const step = gridStep(camera.zoom);
  const aside = translation(times(point(1, -up), step));
  const offset = at && snapToGrid(minus(at, centreOf(cornersOf(parts))), step, lattice);
  let copy = movedParts(parts, offset ? translation(offset) : aside);
  while (isHidden(copy)) copy = movedParts(copy, aside);
  add(copy);
  revealAny(cornersOf(copy));
}

export function duplicate(): void {
  paste(partsOf(maze.value, selection.value), undefined);
}

/** Whether any selected segment is glued. */
export function isSelectionGlued(): boolean {
  const selected = indicesOf(selection.value, "segment");
  return maze.value.glue?.flat().some((index) => selected.has(index)) ?? false;
}

/** Glues the two selected segments together, or unglues the selected segments if any is glued. */
export function toggleGlue(): void {
  const selected = indicesOf(selection.value, "segment");
  const [one, other] = selected;
  const { segments } = maze.value;
  if (isSelectionGlued()) commit(withUnglued(maze.value, selected));
  else if (selected.size !== 2) complain("Select two segments to glue them together.");
  else if (areEquallyLong(segments[one], segments[other], viewport.value.lattice))
    commit(withGlued(maze.value, [one, other]));
  else complain(`Could not glue segments ${one} and ${other}: they differ in length.`);
}

function cornersOf({ segments, targets }: Parts): ExactPoint[] {
  return [...segments.flatMap(({ from, to }) => [from, to]), ...targets];
}

/** Whether the maze has every one of the parts already, so that adding them would show nothing new. */
function isHidden(parts: Parts): boolean {
  const namesOf = ({ segments, targets }: Parts) => [
    ...segments.map(({ from, to }) => [`${from}`, `${to}`].sort().join(" to ")),
    ...targets.map(String),
  ];
  const present = new Set(namesOf(maze.value));
  return namesOf(parts).every((name) => present.has(name));
}

/** Turns the selection from the x axis towards the y axis; by default anticlockwise, keeping to the lattice. */
export function turnSelection(degrees?: Rational): void {
  const { lattice, up } = viewport.value;
  const angle = degrees ?? new Rational(up * lattice.turnDegrees);
  moveAboutCentre((centre) => turn(centre, angle, maze.value.lattice));
}

export function mirrorSelection(line: "upright" | "level"): void {
  // On the square lattice a line halfway between grid lines keeps things on the grid too, and in place.
  moveAboutCentre((centre) => mirrorImage(centre, line, maze.value.lattice), maze.value.lattice === "square");
}

/** The last turn's centre. Turns in a row share it, so that a full turn comes back to where it began. */
let last: { maze: Draft; items: readonly Item[]; centre: Point; halves: boolean } | undefined;

function moveAboutCentre(motionAbout: (centre: Point) => Motion, halves = false): void {
  const items = selection.value;
  const points = items.flatMap((item) => pointsOf(maze.value, item));
  if (points.length === 0) return;
  const { camera, lattice } = viewport.value;
  const step = gridStep(camera.zoom);
  const centre =
    last?.maze === maze.value && last.items === items && last.halves === halves
      ? last.centre
      : snapToGrid(centreOf(points), halves ? step.multiply(HALF) : step, lattice);
  try {
    commit(moved(maze.value, items, motionAbout(centre)));
    last = { maze: maze.value, items, centre, halves };
  } catch (error) {
    complain(`Could not turn the selection: ${explain(error)}.`);
  }
}

function centreOf(points: readonly ExactPoint[]): Point {
  return extentOf(points, maze.value.lattice).centre;
}
