import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Reply } from "../errors.js";
import type { Backlog } from "./backlog.js";
import { type Batch, claim, createBatch, type Delivery, hasUnclaimed } from "./batch.js";

/** One to work on, and enough behind it to last until the main thread next looks. */
const BATCHES_HELD = 3;

/** The program that a worker runs, and what it finds in `workerData` beside its `port`. */
export interface Briefing {
  readonly script: URL;
  readonly data: object;
}

interface CrewEvents {
  onNews(): void;
  onFailure(error: Error): void;
}

interface Member<Task> {
  readonly worker: Worker;
  readonly port: MessagePort;
  /** The batches that it was offered whose replies are not yet all shown. */
  batches: Batch<Task>[];
  failed: boolean;
}

/** The worker threads, as the main thread sees them. They take tasks from a backlog, and settle them there. */
export class Crew<Task> {
  private readonly members: Member<Task>[] = [];
  private readonly backlog: Backlog<Task>;
  private readonly briefing: Briefing;
  private readonly events: CrewEvents;

  constructor(backlog: Backlog<Task>, briefing: Briefing, events: CrewEvents) {
    this.backlog = backlog;
    this.briefing = briefing;
    this.events = events;
  }

  /** Offers batches to the workers, and starts more of them, up to `most`, while tasks are left over. */
  feed(batchSize: number, most: number): void {
    const { backlog, members } = this;
    for (let index = 0; index < Math.max(most, members.length) && backlog.available > 0; index++) {
      const member = members[index] ?? this.hire();
      if (member.failed) continue;
      member.batches = member.batches.filter(({ first, tasks }) => first + tasks.length > backlog.shown);
      while (backlog.available > 0 && member.batches.filter(hasUnclaimed).length < BATCHES_HELD) {
        const length = Math.min(batchSize, backlog.available);
        const first = backlog.start(length);
        const batch = createBatch(
          first,
          Array.from({ length }, (_, offset) => backlog.task(first + offset)),
        );
        member.batches.push(batch);
        member.port.postMessage(batch);
      }
    }
  }

  /** Takes deliveries without a turn of the event loop, which a long task on the main thread holds up. */
  collect(): void {
    for (const { port } of this.members) {
      for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port))
        this.accept(mail.message);
    }
  }

  /** The number of a task that was offered to a worker, which will now never answer it. */
  giveBack(): number | undefined {
    for (const { batches, failed } of this.members) {
      for (const batch of batches.toReversed()) {
        const index = failed ? this.firstUnsolved(batch) : claim(batch);
        if (index !== undefined) return batch.first + index;
      }
    }
    return undefined;
  }

  dismiss(): void {
    for (const { worker, port } of this.members) {
      port.close();
      void worker.terminate();
    }
  }

  private firstUnsolved({ first, tasks }: Batch<Task>): number | undefined {
    const index = tasks.findIndex((_, offset) => this.backlog.lacksReply(first + offset));
    return index < 0 ? undefined : index;
  }

  private accept({ numbers, replies }: Delivery<Reply>): void {
    for (const [index, number] of numbers.entries()) this.backlog.settle(number, replies[index]);
    this.events.onNews();
  }

  private hire(): Member<Task> {
    const { script, data } = this.briefing;
    const { port1: port, port2 } = new MessageChannel();
    const worker = new Worker(script, { workerData: { ...data, port: port2 }, transferList: [port2] });
    const member: Member<Task> = { worker, port, batches: [], failed: false };
    port.on("message", (delivery) => this.accept(delivery));
    worker.on("error", (error) => {
      member.failed = true;
      this.events.onFailure(error);
      this.events.onNews();
    });
    this.members.push(member);
    return member;
  }
}
