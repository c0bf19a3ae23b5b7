import { brand } from "./brand.js";

/** What went wrong. Codes are stable; later releases may add more. */
export type MazeErrorCode =
  | "syntax"
  | "encoding"
  | "duplicate-key"
  | "unknown-key"
  | "bad-value"
  | "bad-number"
  | "newer-version"
  | "unsupported-object"
  | "no-ray"
  | "several-rays"
  | "zero-direction"
  | "zero-length"
  | "bad-angle"
  | "overlap-conflict"
  | "after-end"
  | "limit"
  | "budget";

/** Where in the input an error lies. */
export interface Place {
  /** The way to the value, such as `segments[3].to`. */
  readonly path: string;
  /** Counted from 1; given when the input was text. */
  readonly line?: number;
  /** Counted from 1; given when the input was text. */
  readonly column?: number;
}

/** What to do about an error. */
export interface Cure {
  /** In words that suit any program, so they name no flag and no option. */
  readonly advice: string;
  /** The library's options that the advice is about, such as `limits.maxDigits`. */
  readonly options?: readonly string[];
}

/** The one error that bad input, a limit or a spent budget throws. The message gives the problem and the cure. */
export class MazeError extends Error {
  override readonly name = "MazeError";
  /** The kind of error, for programs to branch on. */
  readonly code: MazeErrorCode;
  /** Where the error lies, if it lies in one place. */
  readonly place: Place | undefined;
  /** The cause alone. */
  readonly problem: string;
  /** What to do about it, where the problem does not already say. */
  readonly cure: Cure | undefined;

  constructor(code: MazeErrorCode, problem: string, place?: Place, cure?: Cure | string) {
    const given = typeof cure === "string" ? { advice: cure } : cure;
    super(given ? `${problem}; ${spelledOut(given)}` : problem);
    this.code = code;
    this.place = place;
    this.problem = problem;
    this.cure = given;
  }

  static {
    brand(MazeError, "MazeError");
  }
}

/** The same error, in another place. */
export function placed({ code, problem, cure }: MazeError, place: Place): MazeError {
  return new MazeError(code, problem, place, cure);
}

const IRREGULAR_FLAGS: Readonly<Record<string, string>> = { meetsStart: "--meet-start" };

/** Each option goes with the command's flag of the same name, as in `--max-digits (limits.maxDigits)`. */
function spelledOut({ advice, options = [] }: Cure): string {
  if (options.length === 0) return advice;
  const flags = options.map(
    (option) =>
      IRREGULAR_FLAGS[option] ??
      option.replace(/^(.*\.)?/, "--").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
  );
  const isSameWord = flags.every((flag, i) => flag === `--${options[i]}`);
  const inLibrary = isSameWord
    ? `or the option${options.length > 1 ? "s of those names" : " of that name"}`
    : listed(options);
  return `${advice} with ${listed(flags)} (${inLibrary})`;
}

function listed(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} and ${words.at(-1)}` : words[0];
}
