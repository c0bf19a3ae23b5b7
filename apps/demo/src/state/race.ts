import type { RealOutcome } from "@mirror-maze/maze/real";
import { type Signal, signal } from "@preact/signals";
import { Lane } from "../work/lane.js";
import { liveRevision } from "./revision.js";
import { panel } from "./settings.js";

/** How one of the two methods is doing. */
export interface Runner {
  readonly status: "running" | "stopped" | "finished" | "failed";
  /** Bounces stepped so far. */
  readonly work: number;
  readonly milliseconds: number;
  readonly outcome?: RealOutcome;
  readonly message?: string;
}

const entrants = (["induction", "step"] as const).map((method) => ({
  method,
  lane: new Lane("race"),
  runner: signal<Runner>(),
}));

export const [solver, stepper] = entrants.map(({ runner }) => runner);

export function startRace(): void {
  stopRace();
  for (const { method, lane, runner } of entrants) {
    runner.value = { status: "running", work: 0, milliseconds: 0 };
    lane.request(
      { ...liveRevision.value, method },
      {
        progressed: (progress) => update(runner, progress),
        done: (result) => update(runner, { ...result, status: "finished" }),
        failed: ({ message }) => update(runner, { message, status: "failed" }),
      },
    );
  }
}

export function stopRace(): void {
  for (const { lane, runner } of entrants) {
    lane.stop();
    if (runner.peek()?.status === "running") update(runner, { status: "stopped" });
  }
}

function update(runner: Signal<Runner | undefined>, change: Partial<Runner>): void {
  runner.value = { ...(runner.peek() as Runner), ...change };
}

// A race that nobody watches could run forever.
panel.subscribe(stopRace);

// A race is about one maze.
liveRevision.subscribe(() => {
  stopRace();
  for (const { runner } of entrants) runner.value = undefined;
});
