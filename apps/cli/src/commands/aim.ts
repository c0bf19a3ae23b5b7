import { defaultAimBudget } from "@mirror-maze/maze/real";
import type { Command } from "commander";
import { addAnswerFlags, addLightFlags, addMazeFlags, BOUNDS } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { examples } from "../help.js";
import { answerFiles } from "../lists/files.js";
import type { AimFlags } from "../questions/aim.js";
import type { Terminal } from "../terminal.js";

export function addAim(program: Command, terminal: Terminal): void {
  const command = program
    .command("aim")
    .description("find every direction from the start that reaches a target")
    .argument("<FILE...>")
    .option("--count", "count the shots, and do not list them")
    .addHelpText("after", examples("aim"));
  addAnswerFlags(command);
  addLightFlags(command, "start", "meetStart", ...BOUNDS);
  addMazeFlags(command);
  addLimitFlags(command, `${defaultAimBudget}`);
  command.action((files: string[], flags: AimFlags) =>
    answerFiles(files, { question: "aim", flags }, terminal),
  );
}
