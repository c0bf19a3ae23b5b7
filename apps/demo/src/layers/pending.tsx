import type { JSX } from "preact";
import { sentence } from "../numbers/format.js";
import type { Failure } from "../work/failure.js";

/** Stands in for a layer that is still being computed, or cannot be. */
export function Pending({ failure }: { failure: Failure | undefined }): JSX.Element {
  return failure ? <p class="problem">{sentence(failure.message)}</p> : <p class="quiet">Working it out…</p>;
}
