import type { Method } from "../core/trace/method.js";
import type { Limits } from "../errors/limits.js";
import type { Rational } from "../numbers/rational.js";
import type { Progress } from "../work/progress.js";

/** When a ray first arrives at a target. */
export interface Pass<N = Rational> {
  readonly bounces: bigint;
  readonly time: N;
}

/** An outcome of the type `O` that was asked for its hits. */
export type WithHits<O> = O & { readonly hits: readonly bigint[] };

/** Options for solving one ray. */
export interface SolveOptions {
  /** `"auto"` by default. */
  readonly method?: Method;
  /** Adds `hits` to the outcome. */
  readonly hits?: boolean;
  /** The ray arrives at its start, so what lies there acts first. It overrides the ray's own `meetsStart`. */
  readonly meetsStart?: boolean;
  /** Targets stop nothing, and the outcome gains `passes`. */
  readonly eachTarget?: boolean;
  /**
   * The most {@link Progress.work} allowed, beyond which a `"budget"` error is thrown. By default
   * {@link defaultStepBudget} for `"step"`, and no bound for the other methods.
   */
  readonly budget?: number;
  /** Called now and then during long work. It may throw to cancel. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Options for preparing a maze. */
export interface PrepareOptions {
  readonly limits?: Partial<Limits>;
}
