import { computed, effect, signal } from "@preact/signals";
import { exchangeForm, formId } from "../playground/state.js";
import type { InductionSubject } from "../work/jobs/induction.js";
import { liveJob } from "../work/live-job.js";
import { mazeId } from "./document.js";
import { settledRevision } from "./revision.js";
import { page, panel } from "./settings.js";

/** Steps a second. */
export const PACES = [1, 10, 100, 1000] as const;
const MOST_FRAMES_A_SECOND = 20;

let lastId = 0;

/** The exchange whose induction is in sight: the playground's or the maze's. */
const subject = computed((): (InductionSubject & { id: number }) | undefined => {
  if (page.value === "playground") return { form: exchangeForm.value, id: ++lastId };
  return panel.value === "induction" ? { maze: settledRevision.value.maze, id: ++lastId } : undefined;
});

const chosen = signal({ id: 0, step: 0 });

/** The steps taken so far. Another exchange begins at 0. */
export const inductionStep = computed(() => (chosen.value.id === subject.value?.id ? chosen.value.step : 0));
export const pace = signal<(typeof PACES)[number]>(1);
export const isInducing = signal(false);

export const inductionJob = liveJob(
  "induction",
  computed(() => `${page.value} ${mazeId.value} ${formId.value}`),
  () => subject.value && { ...subject.value, step: inductionStep.value },
  (input, running) => input.id === running.id,
);

export function goToStep(step: number): void {
  const total = inductionJob.output.peek()?.total ?? 0;
  chosen.value = { id: subject.peek()?.id ?? 0, step: Math.max(0, Math.min(total, step)) };
  if (step >= total) isInducing.value = false;
}

export function toggleInducing(): void {
  if (inductionStep.value === inductionJob.output.value?.total) goToStep(0);
  isInducing.value = !isInducing.value;
}

effect(() => {
  if (!isInducing.value) return undefined;
  const frames = Math.min(pace.value, MOST_FRAMES_A_SECOND);
  const timer = setInterval(() => goToStep(inductionStep.peek() + pace.peek() / frames), 1000 / frames);
  return () => clearInterval(timer);
});

subject.subscribe(() => (isInducing.value = false));
