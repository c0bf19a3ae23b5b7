import type { RealOutcome } from "@mirror-maze/maze/real";
import { type Signal, signal } from "@preact/signals";
import { JobRunner } from "../work/job-runner.js";
import { liveRevision } from "./revision.js";
import { panel } from "./settings.js";

/** How one of the two methods is doing. */
export interface Racer {
  readonly status: "running" | "stopped" | "finished" | "failed";
  /** Bounces stepped so far. */
  readonly work: number;
  readonly milliseconds: number;
  readonly outcome?: RealOutcome;
  readonly message?: string;
}

const entrants = (["induction", "step"] as const).map((method) => ({
  method,
  runner: new JobRunner("race"),
  racer: signal<Racer>(),
}));

export const [solver, stepper] = entrants.map(({ racer }) => racer);

export function startRace(): void {
  stopRace();
  for (const { method, runner, racer } of entrants) {
    racer.value = { status: "running", work: 0, milliseconds: 0 };
    runner.request(
      { ...liveRevision.value, method },
      {
        progressed: (progress) => update(racer, progress),
        done: (result) => update(racer, { ...result, status: "finished" }),
        failed: ({ message }) => update(racer, { message, status: "failed" }),
      },
    );
  }
}

export function stopRace(): void {
  for (const { runner, racer } of entrants) {
    runner.stop();
    if (racer.peek()?.status === "running") update(racer, { status: "stopped" });
  }
}

function update(racer: Signal<Racer | undefined>, change: Partial<Racer>): void {
  racer.value = { ...(racer.peek() as Racer), ...change };
}

// A race that nobody watches could run forever.
panel.subscribe(stopRace);

// A race is about one maze.
liveRevision.subscribe(() => {
  stopRace();
  for (const { racer } of entrants) racer.value = undefined;
});
