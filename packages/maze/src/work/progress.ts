/** A report from long work. */
export interface Progress {
  readonly phase: "stepping" | "reducing" | "inducing" | "tracing" | "aiming";
  /** Units of work so far: bounces stepped, induction steps and street extensions. */
  readonly work: number;
  /** Where a ray can take very many directions: it has met at least so many by now. */
  readonly directions?: number;
  /** At rational angles with no horizon given: about the work of following the ray all the way to the default one. */
  readonly expectedWork?: number;
}

/** How a caller bounds and watches the work of one query. */
export interface WorkOptions {
  readonly budget?: number | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
