import { MazeError } from "../../errors/maze-error.js";
import type { Lights } from "../../model/maze.js";
import { badOption } from "../options.js";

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

/** The ray that a call means. Each part comes from the ray that it gives, or else its options, or else the maze. */
export function chooseRay(
  { ray, lamp, beam }: Lights<unknown>,
  given: GivenRay | undefined,
  options: GivenRay = {},
): ChosenRay {
  const { start: ownStart = options.start, direction: ownDirection = options.direction } = given ?? {};
  const start = ownStart === undefined ? (ray?.start ?? lamp?.start) : ownStart;
  const direction = ownDirection === undefined ? ray?.direction : ownDirection;
  if (start === undefined || direction === undefined) throw noRay(start, direction, beam !== undefined);
  const isWhole = given?.start !== undefined && given.direction !== undefined;
  const meetsStart = options.meetsStart ?? given?.meetsStart ?? (isWhole ? false : ray?.meetsStart) ?? false;
  if (typeof meetsStart === "boolean") return { start, direction, meetsStart };
  throw badOption("meetsStart", "meetsStart must be true or false", meetsStart);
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
