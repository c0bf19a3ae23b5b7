import { defaultStepBudget } from "@mirror-maze/maze/real";
import { type Command, Option } from "commander";
import { UsageError } from "../errors.js";
import { RAY } from "../flags/groups.js";
import { answerFiles } from "../lists/files.js";
import { answerRays } from "../lists/rays.js";
import type { AtFlags } from "../questions/at.js";
import type { TraceFlags } from "../questions/trace.js";
import type { Terminal } from "../terminal.js";
import { declare } from "./declare.js";

const SHARED = {
  files: "<FILE...>",
  light: [...RAY, "method", "horizon"],
  budget: `${defaultStepBudget} for step, else none`,
} as const;

/** Adds `trace` and `at`. */
export function addOneRayCommands(program: Command, terminal: Terminal): void {
  declare(program, {
    ...SHARED,
    name: "trace",
    description: "tell what becomes of the ray",
    flags: [
      new Option("--hits", "add the number of bounces on each segment"),
      new Option("--each-target", "let targets stop nothing, and tell when each is first passed"),
      new Option("--prove", "try harder to prove that an undecided ray never ends, at any horizon"),
      new Option("--rays <FILE>", "trace a ray for each line of FILE, and print JSON lines").conflicts([
        "start",
        "direction",
        "ray",
      ]),
    ],
    jsonLine: "file",
  }).action((files: string[], flags: TraceFlags) => {
    if (flags.rays === undefined) return answerFiles(files, { question: "trace", flags }, terminal);
    if (files.length > 1) throw new UsageError(`--rays takes one maze, but ${files.length} were given`);
    return answerRays(files[0], { raysFile: flags.rays, flags }, terminal);
  });

  declare(program, {
    ...SHARED,
    name: "at",
    description: "tell where the ray is after a bounce, a time or a distance",
    flags: [
      new Option("--bounce <K>", "just after bounce K; 0 is the start").conflicts(["time", "length"]),
      new Option("--time <T>", "at time T; in each unit the ray moves by its direction vector").conflicts(
        "length",
      ),
      new Option("--length <L>", "after a distance L"),
      new Option("--count <N>", "N lines: that moment, then the bounces after it"),
    ],
    jsonLine: "moment",
  }).action((files: string[], flags: AtFlags) =>
    answerFiles(files, { question: "at", flags, mayBeEndless: flags.count !== undefined }, terminal),
  );
}
