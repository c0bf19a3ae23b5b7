import type { RealMaze } from "@mirror-maze/maze/real";
import { batch } from "@preact/signals";
import { type Draft, toDraft } from "../editor/edits.js";
import { travelled, type Way } from "../editor/history.js";
import { keepRecent } from "../keeping/recent.js";
import type { View } from "../keeping/view.js";
import { cameraToKeep, frame } from "./camera.js";
import { firstLight } from "./choices.js";
import { askedExponent, setCourse } from "./course.js";
import { commit, history, maze, mazeId, selection, setHistory, tryOut } from "./document.js";
import { anchor, takeTool } from "./editor.js";
import { isEqual } from "./equal.js";
import { ownReach } from "./light.js";
import { notice, setWarning } from "./notice.js";
import { bounce, setBounce } from "./path.js";
import { horizon } from "./revision.js";
import { settings } from "./settings.js";

/** The mazes in the history that were opened, rather than edited from the one before. */
const opened = new WeakSet<Draft>();

// Saved state does not say which those are. An edit seldom changes two of the name, the ray and the segments.
const { past, present, future } = history.peek();
const timeline = [...past.toReversed(), present, ...future];
for (const [index, later] of timeline.slice(1).entries()) {
  const kept = (["name", "ray", "segments"] as const).filter((key) =>
    isEqual(later[key], timeline[index][key]),
  );
  if (kept.length < 2) opened.add(later);
}

/** How each maze was being looked at when another took its place. Undo and redo bring that back with it. */
const lastViews = new WeakMap<Draft, View>();

export function presentView(): View {
  return {
    camera: cameraToKeep.value,
    bounce: bounce.value,
    horizon: horizon.value,
    reach: ownReach.value,
    course: maze.value.repeat && askedExponent.value,
    settings: settings.value,
  };
}

/** Puts a maze in place of the present one, as a step that can be undone. */
export function openMaze(next: RealMaze, view?: View): void {
  const draft = toDraft(next);
  opened.add(draft);
  batch(() => {
    if (!isEqual(draft, history.value.present)) leaveMaze();
    commit(draft);
    showMaze(view);
    notice.value = undefined;
    takeTool("select");
  });
}

/** Undoes or redoes a step. If that brings back another maze altogether, the view goes to it. */
export function stepHistory(way: Way): void {
  const next = travelled(history.value, way);
  const [before, after] = [history.value.present, next.present];
  const isOtherMaze = after !== before && opened.has(way === "undo" ? before : after);
  batch(() => {
    anchor.value = undefined;
    tryOut(undefined);
    if (isOtherMaze) leaveMaze();
    setHistory(next);
    if (isOtherMaze) showMaze(lastViews.get(after));
  });
}

/** The undo list is limited, so a maze that another replaces is also kept among the recent work. */
function leaveMaze(): void {
  const { present } = history.value;
  const { light, panel } = settings.value;
  lastViews.set(present, { ...presentView(), settings: { light, panel } });
  keepRecent({ maze: present });
}

function showMaze(view: View | undefined): void {
  const light = firstLight(maze.value);
  const panel = light === "ray" ? settings.value.panel : "path";
  mazeId.value++;
  setWarning("file", undefined);
  selection.value = [];
  frame(view);
  setBounce(view?.bounce ?? 0n);
  horizon.value = view?.horizon;
  ownReach.value = view?.reach;
  setCourse(view?.course);
  settings.value = { ...settings.value, page: "maze", light, panel, ...view?.settings };
}
