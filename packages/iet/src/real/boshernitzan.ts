/**
 * Whether some of the vectors, each taken a positive number of times, sum to 0. Round a cycle the shifts do,
 * so an exchange whose shifts cannot has no periodic orbit: that is Boshernitzan's test.
 *
 * The simplex method maximises the sum of the counts over the cone of solutions. It is 0 or unbounded.
 */
export function canCancel(vectors: readonly (readonly bigint[])[]): boolean {
  const equations = (vectors[0] ?? []).map((_, k) => vectors.map((vector) => vector[k]));
  const gains = vectors.map(() => 1n);
  let divisor = 1n;

  /** Every entry stays a minor of the first matrix, so the division is exact (Bareiss). */
  const pivot = (equation: readonly bigint[], column: number): void => {
    for (const row of [...equations, gains]) {
      if (row === equation) continue;
      const factor = row[column];
      for (let i = 0; i < row.length; i++)
        row[i] = (row[i] * equation[column] - equation[i] * factor) / divisor;
    }
    divisor = equation[column];
  };

  // Each independent equation is solved for one count.
  const solved: { readonly equation: bigint[]; column: number }[] = [];
  for (const equation of equations) {
    const column = equation.findIndex((entry) => entry !== 0n);
    if (column < 0) continue;
    if (equation[column] < 0n) for (let i = column; i < equation.length; i++) equation[i] = -equation[i];
    pivot(equation, column);
    solved.push({ equation, column });
  }

  // Taking the least column both times keeps the method from going round in circles (Bland's rule).
  for (;;) {
    const rising = gains.findIndex((gain) => gain > 0n);
    if (rising < 0) return false;
    const [falling] = solved
      .filter(({ equation }) => equation[rising] > 0n)
      .sort((a, b) => a.column - b.column);
    if (!falling) return true;
    pivot(falling.equation, rising);
    falling.column = rising;
  }
}
