import { batch, signal } from "@preact/signals";
import { openForm } from "../playground/state.js";
import { complain, tell } from "../state/notice.js";
import { choose } from "../state/settings.js";
import { openMaze } from "../state/turnover.js";
import { JobRunner } from "../work/job-runner.js";
import type { FileReading, ReadChoices } from "../work/jobs/files.js";
import { isLink } from "./link.js";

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

export async function openFile(file: File): Promise<void> {
  try {
    read(file.name, new Uint8Array(await file.arrayBuffer()), {});
  } catch {
    refuse(file.name, "it is not a file that can be read");
  }
}

/** Opens the text of any file, or a link to this page. */
export function openText(text: string): void {
  const fragment = /^\S*?(#\S*)$/.exec(text.trim())?.[1] ?? "";
  if (isLink(fragment)) follow(fragment);
  else read("the pasted text", new TextEncoder().encode(text), {});
}

/** Opens the link in the address, if there is one, and takes it out so that a reload keeps later edits. */
export function openLink(): void {
  if (!isLink(location.hash)) return;
  follow(location.hash, () => window.history.replaceState(null, "", location.pathname + location.search));
}

function follow(fragment: string, onEnd?: () => void): void {
  links.request(fragment, {
    done(linked) {
      if ("maze" in linked) openMaze(linked.maze, linked.view);
      else {
        batch(() => {
          openForm(linked.form);
          choose("page", "playground");
        });
      }
      tell("Opened the link.");
      onEnd?.();
    },
    failed({ message }) {
      refuse("the link", message);
      onEnd?.();
    },
  });
}

function read(title: string, bytes: Uint8Array, choices: ReadChoices): void {
  files.request(
    { bytes, choices },
    {
      done(reading) {
        const answer = (next: ReadChoices) => read(title, bytes, next);
        const ask = () => (question.value = { title, choices, reading, answer });
        const { maze, format, sources } = reading;
        if (!maze || (sources.length > 1 && choices.ray === undefined)) {
          ask();
          return;
        }
        question.value = undefined;
        openMaze(maze);
        const isUnlit = !(maze.ray || maze.beam || maze.lamp);
        const text = `Opened ${title}.${isUnlit ? " It has no light, so a ray was added." : ""}`;
        const offer = { grid: "Change the legend", svg: "Choose walls" }[format as string];
        tell(text, offer === undefined ? undefined : { text: offer, take: ask });
      },
      failed: ({ message }) => refuse(title, message),
    },
  );
}

function refuse(title: string, reason: string): void {
  question.value = undefined;
  complain(`Could not open ${title}: ${reason}. Your work is as it was.`);
}
