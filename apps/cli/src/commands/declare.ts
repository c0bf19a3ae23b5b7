import type { Command, Option } from "commander";
import { addLightFlags, addMazeFlags, type LightFlag } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { type CommandName, examples } from "../help.js";

/** What a command takes, and how its help reads. */
export interface Declaration {
  readonly name: CommandName;
  readonly description: string;
  readonly files: "<FILE>" | "<FILE...>";
  readonly flags?: readonly Option[];
  /** What one line of `--json` stands for, if the command gives such answers. */
  readonly jsonLine?: string;
  readonly light: readonly LightFlag[];
  /** The default budget in words, if the command solves anything. */
  readonly budget?: string;
}

export function declare(program: Command, declaration: Declaration): Command {
  const { name, description, files, flags = [], jsonLine, light, budget } = declaration;
  const command = program.command(name).description(description).argument(files);
  for (const flag of flags) command.addOption(flag);
  if (jsonLine) {
    command
      .option("--json", `print one line of JSON for each ${jsonLine}`)
      .option("--digits <N>", "give decimals of N significant digits instead of exact numbers");
  }
  addLightFlags(command, light);
  addMazeFlags(command);
  command.optionsGroup('Limits ("none" lifts one):');
  if (budget) command.option("--budget <N>", `units of work (default: ${budget})`);
  if (files === "<FILE...>")
    command.option("--threads <N>", "threads to share a list among (default: one for each core)");
  addLimitFlags(command);
  return command.addHelpText("after", examples(name));
}
