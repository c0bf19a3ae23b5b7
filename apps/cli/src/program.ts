import { existsSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addConvert } from "./commands/convert.js";
import { addDraw } from "./commands/draw.js";
import { addManyRayCommands } from "./commands/many-rays.js";
import { addOneRayCommands } from "./commands/one-ray.js";
import { explain, UsageError } from "./errors.js";
import { examples } from "./help.js";
import { OutputError, STATUS, type Streams, Terminal } from "./terminal.js";

/** Runs one call of `mirror-maze`, and gives its exit status. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  try {
    const program = createProgram(terminal);
    await program.parseAsync(impliesTrace(args, program) ? ["trace", ...args] : args, { from: "user" });
    await terminal.drain();
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.answered : STATUS.wrongCall;
    if (error instanceof UsageError) terminal.complain(error.message, STATUS.wrongCall);
    else if (!(error instanceof OutputError)) terminal.complain(explain(error));
    // A reader that closes the pipe, such as `head`, has all that it wants.
    else if (error.cause.code !== "EPIPE") terminal.complain(`<stdout>: ${explain(error.cause)}`);
  } finally {
    terminal.clearProgress();
  }
  return terminal.status;
}

/** `mirror-maze box.json` means `trace`, but a misspelt command is still a wrong call, and not a missing file. */
function impliesTrace(args: readonly string[], program: Command): boolean {
  const commands = ["help", ...program.commands.map((command) => command.name())];
  if (args.length === 0 || commands.includes(args[0])) return false;
  if (/^-./.test(args[0])) return args.length > 1 && !args.some((word) => commands.includes(word));
  return /^-$|[./\\]/.test(args[0]) || existsSync(args[0]);
}

function createProgram(terminal: Terminal): Command {
  const { stdout, stderr } = terminal.streams;
  const program = new Command("mirror-maze")
    .description("The exact fate of a light ray among mirrors, however many times it bounces.")
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (text) =>
        terminal.complain(`${text.replace("error: ", "").trim().replace("\n", " ")}; see --help`),
    })
    .addHelpText("after", examples());
  addOneRayCommands(program, terminal);
  addManyRayCommands(program, terminal);
  addDraw(program, terminal);
  addConvert(program, terminal);
  return program;
}
