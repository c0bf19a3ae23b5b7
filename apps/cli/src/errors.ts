import { getSystemErrorMap } from "node:util";
import { type Cure, MazeError, type Place, type ReadWarning } from "@mirror-maze/maze/real";
import { printable } from "./text.js";

/** A wrong call, which ends the run with status 2. */
export class UsageError extends Error {}

/** What to say of a bad input. */
export interface Failure {
  /** `file:line:column: path: cause and cure`, with the parts that are known. Editors can follow it. */
  readonly complaint: string;
  /** In a run of JSON lines, what stands in for the answer, so that the later lines keep their places. */
  readonly standIn?: string;
  /** Whether a flag is at fault, and not the file. */
  readonly isWrongCall?: boolean;
}

/** A file's warnings, each a line like a complaint, and the reply that follows them if there is one. */
export interface Warned {
  readonly warnings: readonly string[];
  readonly reply?: Reply;
}

/** The text of an answer, or why there is none. It is plain data, so it passes between threads. */
export type Reply = string | Failure | Warned;

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "no such file or folder; check the path",
  EISDIR: "this is a folder; name a file in it",
  EACCES: "permission denied; check the file's permissions",
};

/** The cause of any error, in one line and without a stack trace. */
export function explain(error: unknown): string {
  if (error instanceof MazeError)
    return error.cure ? `${error.problem}; ${withFlags(error.cure)}` : error.problem;
  const { code = "", errno, message = String(error) } = error as NodeJS.ErrnoException;
  if (errno === undefined) return `internal error: ${message}; please report it`;
  return FILE_PROBLEMS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
}

function withFlags({ advice, options = [] }: Cure): string {
  return options.length === 0
    ? advice
    : `${advice} with ${options
        .map(flagFor)
        .join(", ")
        .replace(/, (?!.*,)/, " and ")}`;
}

/** What an error happened in. */
export interface Circumstances {
  readonly file: string;
  readonly line?: number;
  readonly inJson?: boolean;
  /** A flag may suit one file and not another. */
  readonly isOneOfSeveral?: boolean;
  /** The flags that were given, by their options' names. */
  readonly flags?: object;
}

export function failure(
  error: unknown,
  { file, line, inJson, isOneOfSeveral, flags = {} }: Circumstances,
): Failure {
  const { code, place } = error instanceof MazeError ? error : { code: "file", place: undefined };
  const message = explain(error);
  const standIn = inJson
    ? printable(JSON.stringify({ error: { code, message, file, line, ...place } }))
    : undefined;
  // The library knows the range of each option, and gives the option's name as the place of a value outside it.
  if (place && place.line === undefined && Object.hasOwn(flags, place.path) && code.startsWith("bad-")) {
    const named = message.startsWith(`${place.path} `)
      ? `--${message}`
      : `${flagFor(place.path)}: ${message}`;
    return { complaint: isOneOfSeveral ? `${file}: ${named}` : named, standIn, isWrongCall: true };
  }
  return { complaint: located(message, file, place, line), standIn };
}

export function warned(warnings: readonly ReadWarning[], file: string): Warned {
  return {
    warnings: warnings.map(({ problem, place, cure }) =>
      located(`warning: ${problem}${cure ? `; ${withFlags(cure)}` : ""}`, file, place),
    ),
  };
}

function located(message: string, file: string, place: Place | undefined, line?: number): string {
  const position = [file, place?.line ?? line, place?.column].filter(Boolean).join(":");
  return [position, place?.path, message].filter(Boolean).join(": ");
}

/** The flag for one of the library's options: `--max-digits` for `maxDigits` or `limits.maxDigits`. */
export function flagFor(option: string): string {
  if (option === "meetsStart") return "--meet-start";
  return `--${option.replace("limits.", "").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
