import type { RealMaze } from "@mirror-maze/maze/real";
import { batch } from "@preact/signals";
import { type Draft, toDraft } from "../editor/edits.js";
import { travelled, type Way } from "../editor/history.js";
import type { View } from "../keeping/view.js";
import { frame, ownCamera } from "./camera.js";
import { commit, era, history, maze, selection, setHistory, tryOut } from "./document.js";
import { anchor, takeTool } from "./editor.js";
import { isEqual } from "./equal.js";
import { ownReach } from "./light.js";
import { notice } from "./notice.js";
import { bounce, setBounce } from "./path.js";
import { horizon } from "./revision.js";
import { settings } from "./settings.js";

/** The mazes in the history that were opened, rather than edited from the one before. */
const opened = new WeakSet<Draft>();

// Saved state does not say which those are, but few edits change both the ray and the segments.
const { past, present, future } = history.peek();
const timeline = [...past.toReversed(), present, ...future];
for (const [index, later] of timeline.slice(1).entries()) {
  const kept = (["name", "ray", "segments"] as const).filter((key) =>
    isEqual(later[key], timeline[index][key]),
  );
  if (kept.length < 2) opened.add(later);
}

export function presentView(): View {
  return {
    camera: ownCamera.value,
    bounce: bounce.value,
    horizon: horizon.value,
    reach: ownReach.value,
    settings: settings.value,
  };
}

/** Puts a maze in place of the present one, as a step that can be undone. */
export function openMaze(next: RealMaze, view?: View): void {
  const light = next.ray ? "ray" : next.beam ? "beam" : next.lamp ? "lamp" : "ray";
  const draft = toDraft(next);
  opened.add(draft);
  batch(() => {
    commit(draft);
    beginEra(view);
    notice.value = undefined;
    takeTool("select");
    const shown = light === "ray" ? {} : { panel: "path" as const };
    settings.value = { ...settings.value, page: "maze", light, ...shown, ...view?.settings };
  });
}

/** Undoes or redoes a step. If that brings back another maze altogether, the view goes to it. */
export function travel(way: Way): void {
  const before = history.value.present;
  batch(() => {
    anchor.value = undefined;
    tryOut(undefined);
    setHistory(travelled(history.value, way));
    const after = maze.value;
    if (after !== before && opened.has(way === "undo" ? before : after)) beginEra();
  });
}

function beginEra(view?: View): void {
  era.value++;
  selection.value = [];
  frame(maze.value);
  ownCamera.value = view?.camera;
  setBounce(view?.bounce ?? 0n);
  horizon.value = view?.horizon;
  ownReach.value = view?.reach;
}
