import { batch, computed, signal } from "@preact/signals";
import { defaultBeam } from "../editor/default-beam.js";
import { itemsOf } from "../editor/items.js";
import { gridStep } from "../editor/snap.js";
import { restored } from "../keeping/storage.js";
import { type ExactPoint, HALF, narrowed, roundPower } from "../numbers/exact.js";
import { extentOfMaze } from "../view/framing.js";
import { liveJob } from "../work/live-job.js";
import { viewport } from "./camera.js";
import type { Light } from "./choices.js";
import { commit, history, isDragging, maze, mazeId, selection } from "./document.js";
import { liveRevision } from "./revision.js";
import { panel, settings } from "./settings.js";

/** The light in sight. The views after the first are about the ray, and an undo may take the beam away. */
export const light = computed<Light>(() => {
  const chosen = settings.value.light;
  return panel.value !== "path" || (chosen === "beam" && !maze.value.beam) ? "ray" : chosen;
});

export const visibleItems = computed(() => itemsOf(maze.value, light.value));

/** Shows a light. A maze that has no beam is given one around its ray. */
export function chooseLight(next: Light): void {
  batch(() => {
    const halfWidth = gridStep(viewport.value.camera.zoom, 30).multiply(HALF);
    if (next === "beam" && !maze.value.beam)
      commit({ ...maze.value, beam: defaultBeam(maze.value, halfWidth) });
    settings.value = { ...settings.value, light: next, panel: "path" };
  });
}

/** Makes one ray of a beam, a lamp or a band the maze's own, and shows its path. */
export function followRay(start: ExactPoint, direction: ExactPoint): void {
  const exact = ([x, y]: ExactPoint): ExactPoint => [narrowed(x), narrowed(y)];
  // Only the lamp's rays meet their start; the others would be stopped by the very mirror that they leave.
  const meetsStart = light.value === "lamp" && maze.value.ray?.meetsStart;
  const ray = { start: exact(start), direction: exact(direction), ...(meetsStart && { meetsStart }) };
  batch(() => {
    commit({ ...maze.value, ray });
    chooseLight("ray");
  });
}

// The handles of one light must not stay selected, out of sight, under another.
light.subscribe(() => (selection.value = selection.peek().filter((item) => "index" in item)));

/** How far the lamp's light is followed, once someone has said. */
export const ownReach = signal(restored?.reach);

/** The binary logarithm of the maze's size. */
export const mazeBits = computed(() => {
  const { across, up } = extentOfMaze(history.value.present);
  return Number.isFinite(Math.max(across, up)) ? Math.max(across, up) : 2;
});

export const reach = computed(() => ownReach.value ?? roundPower(mazeBits.value + 1));

export const listsEchoes = computed(() => settings.value.lampList === "echoes");

/** Whether a fan of rays stands for the lamp's light. It does in any drag, as it is far quicker to find. */
const showsFan = computed(() => settings.value.lampPicture === "rays" || isDragging.value);

const lampQuestion = computed(() =>
  light.value === "lamp" ? { ...liveRevision.value, within: reach.value } : undefined,
);

export const lampJob = liveJob(
  "lighting",
  mazeId,
  () =>
    lampQuestion.value && {
      ...lampQuestion.value,
      eachTarget: listsEchoes.value,
      isPainted: !showsFan.value,
    },
);

/** Whether the fan is in sight. After a drag it stays until the light that takes its place has been found. */
const needsFan = computed(() => showsFan.value || (lampJob.output.value && !lampJob.output.value.region));

export const fanJob = liveJob("fan", mazeId, () => (needsFan.value ? lampQuestion.value : undefined));

/** The place in the list of the shot that is being pointed at. */
export const pointedShot = signal<number>();

for (const subject of [lampQuestion, listsEchoes]) subject.subscribe(() => (pointedShot.value = undefined));
