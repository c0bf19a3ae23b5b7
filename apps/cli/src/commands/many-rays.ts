import { defaultAimBudget } from "@mirror-maze/maze/real";
import { type Command, Option } from "commander";
import { BOUNDS, type SharedFlags } from "../flags/groups.js";
import { answerFiles } from "../lists/files.js";
import type { Terminal } from "../terminal.js";
import { declare } from "./declare.js";

/** Adds `aim`, `beam` and `bands`. */
export function addManyRayCommands(program: Command, terminal: Terminal): void {
  const commands = [
    {
      name: "aim",
      description: "find every direction from the start that reaches a target",
      flags: [
        new Option("--count", "count the shots, and do not list them"),
        new Option("--each-target", "let targets stop nothing, and make every pass of one a shot"),
        new Option("--paths", "give each shot's segments, points and direction of arrival").conflicts(
          "count",
        ),
      ],
      light: ["start", "meetStart", ...BOUNDS],
      budget: `${defaultAimBudget}`,
    },
    {
      name: "beam",
      description: "tell where the light of a parallel beam goes, in exact shares",
      light: ["from", "to", "direction", "horizon"],
      budget: "none",
    },
    {
      name: "bands",
      description: "list the bands of periodic rays in a direction",
      light: ["direction", "horizon"],
      budget: "none",
    },
  ] as const;
  for (const command of commands) {
    declare(program, { ...command, files: "<FILE...>", jsonLine: "file" }).action(
      (files: string[], flags: SharedFlags) =>
        answerFiles(files, { question: command.name, flags }, terminal),
    );
  }
}
