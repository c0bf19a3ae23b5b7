import { Real } from "@mirror-maze/reals";
import { FALLBACK_DIGITS, numberText, roundTo } from "../../numbers/digits.js";
import { withJson } from "../publish.js";
import type { ParallelQuestion } from "./question.js";

/**
 * A result as callers get it: rounded if they asked for that, and with the command's JSON. A lattice's numbers
 * stay exact however long they are, as they grow only with the maze's own.
 */
export function publish<Result extends object>(
  result: Result,
  { digits: asked, limits }: ParallelQuestion,
  isOnLattice: boolean,
): Result {
  const isTooLong = (value: unknown): boolean =>
    value instanceof Real
      ? value.digits > limits.maxDigits
      : isNested(value) && Object.values(value).some(isTooLong);
  const isRounded = asked === undefined && !isOnLattice && isTooLong(result);
  const digits = isRounded ? FALLBACK_DIGITS : asked;
  const round = (leaf: unknown): unknown => (digits && leaf instanceof Real ? roundTo(leaf, digits) : leaf);
  const write = (leaf: unknown): unknown =>
    leaf instanceof Real ? numberText(leaf, digits) : typeof leaf === "bigint" ? `${leaf}` : leaf;
  const shown = digits ? (mapLeaves(result, round) as Result) : result;
  return withJson({ ...shown, ...(isRounded && { rounded: true }) }, function (this: Result) {
    return mapLeaves(this, write);
  });
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(value instanceof Real);
}

function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (!isNested(value)) return change(value);
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapLeaves(item, change)]));
}
