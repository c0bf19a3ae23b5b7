import { signal } from "@preact/signals";
import { liveJob } from "../work/live-job.js";
import { era, maze } from "./document.js";
import { light } from "./light.js";
import { settledRevision } from "./revision.js";
import { panel } from "./settings.js";

const whenShown = (isShown: () => boolean) => () => (isShown() ? settledRevision.value : undefined);

export const beamJob = liveJob(
  "beamLight",
  era,
  whenShown(() => light.value === "beam"),
);
export const bandsJob = liveJob(
  "bands",
  era,
  whenShown(() => panel.value === "bands"),
);

/** The part of the beam, or the band, that is being pointed at in its list. */
export const litEntry = signal<number>();

for (const subject of [maze, panel, light]) subject.subscribe(() => (litEntry.value = undefined));
