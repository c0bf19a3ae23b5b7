import { briefingFor } from "../briefing.js";
import { failure, type Reply, warned } from "../errors.js";
import { checkStdinOnce, type Input, inputFrom, isLarger, nameOf } from "../files.js";
import type { SharedFlags } from "../flags/groups.js";
import { readSettings } from "../flags/settings.js";
import { loadJob, type ProgressListener } from "../job.js";
import { QUESTIONS } from "../questions/index.js";
import type { Terminal } from "../terminal.js";
import { counted, printable, shorten } from "../text.js";

/** Reading a file of this size takes about as long as starting a thread. */
const LARGE_FILE_BYTES = 2 ** 21;

/** So much work takes a few seconds. */
const LONG_WORK = 10_000_000;
/** A ray that ends within so many bounces is answered before a warning could be read. */
const FEW_BOUNCES = 20_000;

/** What to ask of every file. It is plain data, so it passes between threads. */
export interface FilesOrder {
  readonly question: keyof typeof QUESTIONS;
  readonly flags: SharedFlags;
  /** Such an answer is printed as it is made, so it cannot wait its turn on another thread. */
  readonly mayBeEndless?: boolean;
  readonly several?: boolean;
}

/** Prints the answer for each file in turn. A bad file is reported, and the others are still answered. */
export async function answerFiles(
  files: readonly string[],
  asked: FilesOrder,
  terminal: Terminal,
): Promise<void> {
  const order = { ...asked, several: files.length > 1 };
  const { threads, limits } = readSettings(order.flags);
  const repliesFor = fileReplier(order);
  checkStdinOnce(files);
  const spaced = isReadable(order) ? spacer() : (reply: Reply) => reply;
  async function* inputs(): AsyncGenerator<Input> {
    for (const file of files) yield await inputFrom(file, terminal.streams, limits.maxBytes);
  }

  if (!order.several || order.mayBeEndless) {
    for await (const input of inputs()) {
      let isFirst = true;
      for (const reply of repliesFor(input, progressOf(input.file, terminal))) {
        terminal.show([isFirst ? spaced(reply) : reply]);
        isFirst &&= typeof reply !== "string";
        await terminal.drain();
      }
    }
    return;
  }
  const { Pool } = await import("../threads/pool.js");
  await new Pool<Input>(
    {
      tasks: inputs(),
      noun: "file",
      threads,
      looksLong: isLarger(files[0], LARGE_FILE_BYTES),
      briefing: briefingFor(order),
      solve: fileSolver(order),
      show: (replies) => terminal.show(replies.map(spaced)),
    },
    terminal,
  ).run();
}

/** Gives a file's whole answer as one reply. */
export function fileSolver(order: FilesOrder): (input: Input, onProgress: () => void) => Reply {
  const repliesFor = fileReplier(order);
  return (input, onProgress) => {
    const replies = [...repliesFor(input, onProgress)];
    const [first] = replies;
    const warnings = typeof first === "object" && "warnings" in first ? first : undefined;
    const rest = warnings ? replies.slice(1) : replies;
    const reply = rest.find((each) => typeof each !== "string") ?? rest.join("\n");
    return warnings ? { ...warnings, reply } : reply;
  };
}

export function progressOf(file: string, terminal: Terminal): ProgressListener {
  let hasWarned = false;
  return ({ phase, work, directions, expectedWork = 0 }) => {
    if (!hasWarned && expectedWork > LONG_WORK && (phase !== "stepping" || work > FEW_BOUNCES)) {
      hasWarned = true;
      terminal.warn(
        `${nameOf(file)}: reaching the default horizon may take long; a smaller --horizon answers sooner`,
      );
    }
    terminal.progress(() => {
      const steps = work > 0 ? `, ${counted(work, "step")}` : "";
      return `${phase}${steps}${directions ? `, ${counted(directions, "direction")}` : ""}: ${nameOf(file)}`;
    });
  };
}

function fileReplier(order: FilesOrder): (input: Input, onProgress: ProgressListener) => Iterable<Reply> {
  const { question, flags, several } = order;
  const settings = readSettings(flags);
  const { answer, needsNoSource } = QUESTIONS[question](flags, settings);
  return function* (input, onProgress) {
    const file = nameOf(input.file);
    try {
      const job = loadJob(input, settings, { needsNoSource, onProgress });
      if (job.warnings.length > 0) yield warned(job.warnings, file);
      const title = [several && file, job.maze.name && shorten(job.maze.name, 100)].filter(Boolean);
      let heading = !isReadable(order) || title.length === 0 ? "" : `${printable(title.join(": "))}\n`;
      for (const text of answer(job)) {
        yield heading + text;
        heading = "";
      }
    } catch (error) {
      yield failure(error, { file, flags, inJson: flags.json && several, isOneOfSeveral: several });
    }
  };
}

function isReadable({ question, flags }: FilesOrder): boolean {
  return !flags.json && question !== "convert";
}

/** Puts a blank line before each answer but the first. */
function spacer(): (reply: Reply) => Reply {
  let answers = 0;
  return function spaced(reply: Reply): Reply {
    if (typeof reply === "string") return answers++ > 0 ? `\n${reply}` : reply;
    return "reply" in reply && reply.reply ? { ...reply, reply: spaced(reply.reply) } : reply;
  };
}
