import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Failure } from "./failure.js";
import { JobRunner } from "./job-runner.js";
import type { InputOf, JobName, OutputOf } from "./protocol.js";

/** A job's latest result. While `busy`, it is an early output, or is for an older input of the same subject. */
export interface LiveJob<Name extends JobName> {
  readonly output: ReadonlySignal<OutputOf<Name> | undefined>;
  readonly failure: ReadonlySignal<Failure | undefined>;
  readonly busy: ReadonlySignal<boolean>;
  /** Whether the result, early or not, is for the present input. */
  readonly isCurrent: ReadonlySignal<boolean>;
}

interface Result<Name extends JobName> {
  readonly input: InputOf<Name>;
  readonly subject: unknown;
  readonly output?: OutputOf<Name>;
  readonly failure?: Failure;
  readonly isEarly?: boolean;
}

/**
 * Keeps a job's result up to date with the signals that `read` uses. No job runs while `read` gives undefined.
 * @param subject changes when another maze or exchange is opened. Results for the one before are then dropped.
 * @param reuses whether a job builds on what the running one leaves in the worker, and so should wait for it.
 */
export function liveJob<Name extends JobName>(
  name: Name,
  subject: ReadonlySignal<unknown>,
  read: () => InputOf<Name> | undefined,
  reuses?: (input: InputOf<Name>, running: InputOf<Name>) => boolean,
): LiveJob<Name> {
  const runner = new JobRunner(name);
  const wanted = computed(read);
  const last = signal<Result<Name>>();
  effect(() => {
    const input = wanted.value;
    if (input === undefined) {
      runner.stop();
      last.value = undefined;
      return;
    }
    const asked = { input, subject: subject.value };
    runner.request(
      input,
      {
        progressed: (output) => (last.value = { ...asked, output, isEarly: true }),
        done: (output) => (last.value = { ...asked, output }),
        failed: (failure) => (last.value = { ...asked, failure }),
      },
      (running) => reuses?.(input, running) ?? false,
    );
  });
  const result = computed(() => (last.value?.subject === subject.value ? last.value : undefined));
  const isCurrent = computed(() => wanted.value === result.value?.input);
  return {
    output: computed(() => result.value?.output),
    failure: computed(() => result.value?.failure),
    busy: computed(() => !isCurrent.value || result.value?.isEarly === true),
    isCurrent,
  };
}
