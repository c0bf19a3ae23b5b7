/** The methods, the default first. */
export const methods = ["auto", "step", "induction", "surface"] as const;

/** How to solve. Every method gives the same answer. */
export type Method = (typeof methods)[number];

/** The bounces that stepping may make when no budget is given. */
export const defaultStepBudget = 2_000_000;
