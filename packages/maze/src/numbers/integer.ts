import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";

/** Takes a bigint or a safe integer. Any other number may already have been rounded, so it is refused. */
export function toBigInt(value: bigint | number, name: string): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw new MazeError("bad-number", `${name} must be a bigint or a safe integer, not ${quote(value)}`, {
    path: name,
  });
}
