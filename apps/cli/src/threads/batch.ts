/** How long a thread solves before it passes its replies on. A batch is cut to last about as long. */
export const SLICE_MS = 10;

/**
 * Tasks offered to a worker. Whichever thread counts one off in `claimed` solves it, so the main thread
 * can take back what a busy or still starting worker has not begun.
 */
export interface Batch<Task> {
  /** The number of the first task in the whole run. */
  readonly first: number;
  readonly tasks: readonly Task[];
  readonly claimed: Int32Array;
}

/** Replies to some tasks, and the numbers of those tasks. */
export interface Delivery<Reply> {
  readonly numbers: number[];
  readonly replies: Reply[];
}

export function createBatch<Task>(first: number, tasks: readonly Task[]): Batch<Task> {
  return { first, tasks, claimed: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

export function hasUnclaimed({ tasks, claimed }: Batch<unknown>): boolean {
  return Atomics.load(claimed, 0) < tasks.length;
}

/** The index in the batch of a task that no other thread will take, if one is left. */
export function claim(batch: Batch<unknown>): number | undefined {
  if (!hasUnclaimed(batch)) return undefined;
  const index = Atomics.add(batch.claimed, 0, 1);
  return index < batch.tasks.length ? index : undefined;
}
