import type { MessagePort } from "node:worker_threads";
import { type Batch, claim, type Delivery, SLICE_MS } from "./batch.js";

/** A worker thread's life: it solves what it can claim of each batch, and sends the replies back. */
export function serve<Task, Reply>(
  port: MessagePort,
  solve: (task: Task, onProgress: () => void) => Reply,
): void {
  let done: Delivery<Reply> = { numbers: [], replies: [] };
  let due = 0;
  const deliver = (): void => {
    if (done.numbers.length === 0) return;
    port.postMessage(done);
    done = { numbers: [], replies: [] };
    due = performance.now() + 2 * SLICE_MS;
  };
  const deliverIfDue = (): void => {
    if (done.numbers.length > 0 && performance.now() > due) deliver();
  };
  port.on("message", (batch: Batch<Task>) => {
    for (let index = claim(batch); index !== undefined; index = claim(batch)) {
      // A long task must not hold back the replies before it.
      const reply = solve(batch.tasks[index], deliverIfDue);
      done.numbers.push(batch.first + index);
      done.replies.push(reply);
      deliverIfDue();
    }
    deliver();
  });
}
