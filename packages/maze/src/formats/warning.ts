import { MazeError, type Place } from "../errors/maze-error.js";
import type { ReadWarning, ReadWarningCode, WarningCure } from "./types.js";

/** A warning, worded as an error is. The options of its cure are those that it has values for. */
export function warning(
  code: ReadWarningCode,
  problem: string,
  place?: Place,
  given?: Omit<WarningCure, "options"> | string,
): ReadWarning {
  const cure: WarningCure | undefined =
    typeof given === "string"
      ? { advice: given }
      : given && { ...given, options: Object.keys(given.values ?? {}) };
  const { message } = new MazeError("bad-value", problem, place, cure);
  return { code, message, problem, ...(place && { place }), ...(cure && { cure }) };
}

/** "1 shape" or "3 shapes". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
