import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import type { Lights } from "../model/maze.js";

/** A ray, or a part of one, as a caller gave it. */
export interface GivenRay {
  readonly start?: unknown;
  readonly direction?: unknown;
  readonly meetsStart?: unknown;
}

/** A whole ray whose numbers are not read yet. */
export interface ChosenRay {
  readonly start: unknown;
  readonly direction: unknown;
  readonly meetsStart: boolean;
}

/** The ray that a call means: what it gives, and the rest from the maze. `meetsStart` overrides both. */
export function chooseRay(
  { ray, lamp, beam }: Lights<unknown>,
  given: GivenRay | undefined,
  meetsStart?: unknown,
): ChosenRay {
  const { start = ray?.start ?? lamp?.start, direction = ray?.direction } = given ?? {};
  if (start === undefined || direction === undefined) throw noRay(start, direction, beam !== undefined);
  const isWhole = given?.start !== undefined && given.direction !== undefined;
  const meets = meetsStart ?? given?.meetsStart ?? (isWhole ? false : ray?.meetsStart) ?? false;
  if (typeof meets === "boolean") return { start, direction, meetsStart: meets };
  throw new MazeError("bad-value", `meetsStart must be true or false, not ${quote(meets)}`, {
    path: "meetsStart",
  });
}

/** The ray of `trace`, whose options only replace parts of the maze's own. */
export function rayInOptions(lights: Lights<unknown>, { start, direction, meetsStart }: GivenRay): GivenRay {
  return { start, direction, meetsStart: meetsStart ?? lights.ray?.meetsStart };
}

function noRay(start: unknown, direction: unknown, hasBeam: boolean): MazeError {
  const options = [
    ...(start === undefined ? ["start"] : []),
    ...(direction === undefined ? ["direction"] : []),
  ];
  const problem = options.length === 2 ? "there is no ray" : `the ray has no ${options[0]}`;
  const advice = options.length === 2 ? 'give the maze a "ray", or aim one' : `give it a ${options[0]}`;
  const cure = { advice: hasBeam ? `ask \`beam\` about the maze's beam, or ${advice}` : advice, options };
  return new MazeError("no-ray", problem, { path: "ray" }, cure);
}
