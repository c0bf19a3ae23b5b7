import type { Reply } from "../errors.js";

/** No task is started while this much text waits behind a slow one. */
const MAX_HELD_CHARACTERS = 2 ** 24;
/** The same bound for replies that are short. */
const MAX_HELD_TASKS = 2 ** 17;

/**
 * The tasks that are read and not yet shown. They are numbered in the order of the input:
 *
 *     0 .. shown   |   shown .. started   |   started .. end
 *     forgotten        solved in any order    waiting
 */
export class Backlog<Task> {
  shown = 0;
  started = 0;
  private readonly tasks: Task[] = [];
  private readonly replies: (Reply | undefined)[] = [];
  private heldCharacters = 0;

  get isEmpty(): boolean {
    return this.tasks.length === 0;
  }

  get waiting(): number {
    return this.shown + this.tasks.length - this.started;
  }

  /** How many tasks may be started now. */
  get available(): number {
    const isFull = this.heldCharacters > MAX_HELD_CHARACTERS || this.started - this.shown > MAX_HELD_TASKS;
    return isFull ? 0 : this.waiting;
  }

  add(task: Task): void {
    this.tasks.push(task);
    this.replies.push(undefined);
  }

  /** Marks the next `count` tasks as started, and gives the number of the first. */
  start(count: number): number {
    this.started += count;
    return this.started - count;
  }

  task(number: number): Task {
    return this.tasks[number - this.shown];
  }

  lacksReply(number: number): boolean {
    return number >= this.shown && this.replies[number - this.shown] === undefined;
  }

  settle(number: number, reply: Reply): void {
    if (!this.lacksReply(number)) return;
    this.replies[number - this.shown] = reply;
    this.heldCharacters += sizeOf(reply);
  }

  /** Removes the replies that no unsolved task comes before. */
  takeReady(): Reply[] {
    const gap = this.replies.indexOf(undefined);
    const ready = this.replies.splice(0, gap < 0 ? Infinity : gap) as Reply[];
    this.tasks.splice(0, ready.length);
    this.shown += ready.length;
    for (const reply of ready) this.heldCharacters -= sizeOf(reply);
    return ready;
  }
}

function sizeOf(reply: Reply): number {
  if (typeof reply === "string") return reply.length;
  return "warnings" in reply
    ? reply.warnings.join().length + sizeOf(reply.reply ?? "")
    : reply.complaint.length;
}
