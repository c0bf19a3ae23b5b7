import { counted, shortText } from "../numbers/format.js";
import type { ListedShot } from "../work/jobs/lamp.js";

const MOST_MIRRORS_NAMED = 12;

/** A count of shots, which are echoes if targets stop no light. */
export function shotsText(count: bigint, eachTarget = false): string {
  return eachTarget && count !== 1n
    ? `${shortText(count)} echoes`
    : counted(count, eachTarget ? "echo" : "shot");
}

/** The segments that a shot bounces off, in order. */
export function mirrorsText({ segments, bounces }: ListedShot): string {
  if (bounces === 0n) return "direct";
  const named = segments.slice(0, MOST_MIRRORS_NAMED);
  const rest = bounces - BigInt(named.length);
  return `via ${named.join(" → ")}${rest > 0n ? ` and ${shortText(rest)} more` : ""}`;
}
