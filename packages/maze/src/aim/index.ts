export { aim } from "./aim.js";
export { defaultAimBudget } from "./flood/expenses.js";
export { type LitPatch, type LitRegion, type LitRegionOptions, litRegion } from "./lit-region.js";
export type { LightOptions } from "./question.js";
export type { AimedRay, AimedShot, AimOptions, AimResult, WayOut } from "./results.js";
