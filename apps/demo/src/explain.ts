import type { Cure } from "@mirror-maze/maze";

/** An error's cause and cure, for the page. The libraries keep the two apart from the options that they name. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { problem = error.message, cure } = error as { problem?: string; cure?: Cure | string };
  if (!cure) return problem;
  if (typeof cure === "string") return `${problem}; ${cure}`;
  const isLimit = cure.options?.some((option) => option === "budget" || option.startsWith("limits."));
  return `${problem}; ${cure.advice}${isLimit ? " on the command line" : ""}`;
}
