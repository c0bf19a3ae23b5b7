import { batch, signal } from "@preact/signals";
import { explain } from "../explain.js";
import { counted, sentence } from "../numbers/format.js";
import { openForm } from "../playground/state.js";
import { complain, type Notice, setWarning, tell } from "../state/notice.js";
import { openMaze } from "../state/opening.js";
import { choose } from "../state/settings.js";
import { JobRunner } from "../work/job-runner.js";
import type { FileReading, FileWarning, ReadChoices } from "../work/jobs/files.js";
import { isLink, type Linked } from "./link.js";
import { type RecentEntry, readRecent } from "./recent.js";

const files = new JobRunner("readFile");
const links = new JobRunner("readLink");

/** A file with something to choose about it: which light, what its characters mean, or which strokes are walls. */
export interface Question {
  readonly title: string;
  readonly choices: ReadChoices;
  readonly reading: FileReading;
  answer(choices: ReadChoices): void;
}

export const question = signal<Question>();

/** @param note is added to whatever is said about the file. */
export async function openFile(file: File, note = ""): Promise<void> {
  try {
    read({ title: file.name, bytes: new Uint8Array(await file.arrayBuffer()), note }, {});
  } catch {
    refuse(file.name, "it is not a file that can be read", note);
  }
}

/** Opens the text of any file, or a link to this page. */
export function openText(text: string): void {
  read({ title: "the pasted text", bytes: new TextEncoder().encode(text), note: "" }, {});
}

/** Opens the link in the address, if there is one, and takes it out so that a reload keeps later edits. */
export function openLink(): void {
  if (!isLink(location.hash)) return;
  const clearAddress = () => window.history.replaceState(null, "", location.pathname + location.search);
  links.request(location.hash, {
    done(linked) {
      show(linked);
      tell("Opened the link.");
      clearAddress();
    },
    failed({ message }) {
      refuse("the link", message);
      clearAddress();
    },
  });
}

export function openRecent(entry: RecentEntry): void {
  try {
    show(readRecent(entry));
  } catch (error) {
    refuse("that work", explain(error));
  }
}

function show(linked: Linked): void {
  batch(() => {
    if ("maze" in linked) openMaze(linked.maze, linked.view);
    else {
      openForm(linked.form);
      choose("page", "playground");
    }
  });
}

interface Source {
  readonly title: string;
  readonly bytes: Uint8Array;
  readonly note: string;
}

function read(source: Source, choices: ReadChoices): void {
  const { title, bytes, note } = source;
  const done = (reading: FileReading) => {
    const { maze, linked, format, sources, problem, warnings = [] } = reading;
    const ask = () => (question.value = { title, choices, reading, answer: (next) => read(source, next) });
    if (linked) {
      show(linked);
      tell(`Opened the link in ${title}.${note}`);
    } else if (reading.isUnknownKind) {
      refuse(title, "it is not a kind of file that this page reads", note, {
        text: "Read it as a grid",
        take: ask,
      });
    } else if (!maze || (sources.length > 1 && choices.ray === undefined)) {
      ask();
      if (note) tell(note.trim());
    } else {
      question.value = undefined;
      openMaze(maze);
      const unlit = maze.ray || maze.beam || maze.lamp ? "" : " It has no light, so a ray was added.";
      const unfinished = problem ? ` It needs mending: ${problem}.` : "";
      const offer = { grid: "Change the legend", svg: "Choose walls" }[format as string];
      tell(`Opened ${title}.${unlit}${unfinished}${note}`, offer ? { text: offer, take: ask } : undefined);
      if (warnings.length > 0) warnOf(warnings, source, choices);
    }
  };
  files.request({ bytes, choices }, { done, failed: ({ message }) => refuse(title, message, note) });
}

/** The warnings stay while the maze is edited, and go when another takes its place. */
function warnOf(warnings: readonly FileWarning[], source: Source, choices: ReadChoices): void {
  const details = warnings.map(({ text, cure }) => ({
    text: sentence(text),
    offer: cure && { text: cure.text, take: () => read(source, { ...choices, ...cure.choices }) },
  }));
  const text = `${counted(warnings.length, "warning")} about ${source.title}:`;
  setWarning("file", { text, isError: false, details });
}

function refuse(title: string, reason: string, note = "", offer?: Notice["offer"]): void {
  question.value = undefined;
  complain(`Could not open ${title}: ${reason}. Your work is as it was.${note}`, offer);
}
