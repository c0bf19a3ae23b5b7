import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { JobRunner } from "./job-runner.js";
import type { Failure, InputOf, JobName, OutputOf } from "./protocol.js";

/** How the last job to end went. While `busy`, that is for an older input of the same era. */
export interface LiveJob<Name extends JobName> {
  readonly output: ReadonlySignal<OutputOf<Name> | undefined>;
  readonly failure: ReadonlySignal<Failure | undefined>;
  readonly busy: ReadonlySignal<boolean>;
}

/**
 * Keeps a job's result up to date with the signals that `read` uses. It rests while `read` gives undefined.
 * @param era changes when the inputs begin to be about something else, and older results are then dropped.
 */
export function liveJob<Name extends JobName>(
  name: Name,
  era: ReadonlySignal<unknown>,
  read: () => InputOf<Name> | undefined,
  reuses?: (input: InputOf<Name>, running: InputOf<Name>) => boolean,
): LiveJob<Name> {
  const runner = new JobRunner(name);
  const wanted = computed(read);
  const last = signal<{ input: InputOf<Name>; era: unknown; output?: OutputOf<Name>; failure?: Failure }>();
  effect(() => {
    const [input, askedIn] = [wanted.value, era.value];
    if (input === undefined) {
      runner.stop();
      last.value = undefined;
      return;
    }
    const asked = { input, era: askedIn };
    runner.request(
      input,
      {
        done: (output) => (last.value = { ...asked, output }),
        failed: (failure) => (last.value = { ...asked, failure }),
      },
      (running) => reuses?.(input, running) ?? false,
    );
  });
  const result = computed(() => (last.value?.era === era.value ? last.value : undefined));
  return {
    output: computed(() => result.value?.output),
    failure: computed(() => result.value?.failure),
    busy: computed(() => wanted.value !== result.value?.input),
  };
}
