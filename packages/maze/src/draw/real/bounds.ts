import type { LightQuestion } from "../../queries/aim/question.js";
import type { CountWriter } from "../overlay.js";
import type { Projection } from "../projection.js";
import { counted, shortLength } from "../wording.js";

/** Such as " within a length of 20 and 3 bounces", or nothing. */
export function boundsInWords(
  { within, bounces }: LightQuestion,
  projection: Projection,
  write: CountWriter,
): string {
  const bounds = [
    within && `a length of ${within.sign() === 0 ? 0 : shortLength(projection.rational(within))}`,
    bounces !== Infinity && counted(BigInt(bounces), "bounce", write),
  ].filter(Boolean);
  return bounds.length > 0 ? ` within ${bounds.join(" and ")}` : "";
}
