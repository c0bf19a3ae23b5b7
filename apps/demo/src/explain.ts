import type { Cure } from "@mirror-maze/maze";

/** Cures that name an option of the number library, each with what can be done on this page. */
const PAGE_CURES = {
  "raise maxDegree": "use simpler angles, such as whole degrees, or fewer different roots",
  "raise maxDigits": "use shorter numbers",
};

/** An error's cause and cure, without the names of the libraries' options, which the page does not have. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { problem = error.message, cure } = error as { problem?: string; cure?: Cure | string };
  const { advice, options = [] } = typeof cure === "string" ? { advice: cure } : (cure ?? {});
  const isLimit = options.some((option) => option === "budget" || option.startsWith("limits."));
  const text = advice ? `${problem}; ${advice}${isLimit ? " on the command line" : ""}` : problem;
  return Object.entries(PAGE_CURES).reduce((result, [from, to]) => result.replace(from, to), text);
}
