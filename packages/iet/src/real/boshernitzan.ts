import { floorDivide } from "@mirror-maze/integers";

/** A rational linear map φ that is at least 1 on every shift, as far as it is needed. */
export interface RisingMap {
  /** For each of the other vectors: the floor of its φ, or undefined if it is no rational combination of the shifts. */
  readonly others: readonly (bigint | undefined)[];
}

/**
 * Boshernitzan's test. Round a cycle the shifts sum to 0, so if some linear map φ is positive on all of them, the
 * exchange has no periodic orbit. This finds such a map, if there is one, from the shifts' rational coordinates.
 *
 * By Gordan's theorem there is one unless the shifts cancel, each taken 0 or more times. The simplex method maximises
 * the sum of those counts. That is unbounded or 0, and in the second case the dual solution is φ.
 */
export function risingMap(
  shifts: readonly (readonly bigint[])[],
  others: readonly (readonly bigint[])[] = [],
): RisingMap | undefined {
  // The other vectors are carried along as further columns, which never enter the basis.
  const columns = [...shifts, ...others];
  const equations = (columns[0] ?? []).map((_, k) => columns.map((vector) => vector[k]));
  const gains = columns.map((_, column): bigint => (column < shifts.length ? 1n : 0n));
  const firstShift = (row: readonly bigint[], isWanted: (entry: bigint) => boolean): number => {
    const column = row.findIndex(isWanted);
    return column < shifts.length ? column : -1;
  };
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

  // Each independent equation is solved for one count. The others are then 0 on all the shifts.
  const solved: { readonly equation: bigint[]; column: number }[] = [];
  const dependent: bigint[][] = [];
  for (const equation of equations) {
    const column = firstShift(equation, (entry) => entry !== 0n);
    if (column < 0) {
      dependent.push(equation);
      continue;
    }
    if (equation[column] < 0n) for (let i = column; i < equation.length; i++) equation[i] = -equation[i];
    pivot(equation, column);
    solved.push({ equation, column });
  }

  // Taking the least column both times keeps the method from going round in circles (Bland's rule).
  for (let rising = firstShift(gains, isPositive); rising >= 0; rising = firstShift(gains, isPositive)) {
    const [falling] = solved
      .filter(({ equation }) => equation[rising] > 0n)
      .sort((a, b) => a.column - b.column);
    if (!falling) return undefined;
    pivot(falling.equation, rising);
    falling.column = rising;
  }

  // Each gain is now its first value less φ of its column, times the divisor. None of the shifts' is positive.
  return {
    others: others.map((_, i) => {
      const column = shifts.length + i;
      return dependent.some((row) => row[column] !== 0n) ? undefined : floorDivide(-gains[column], divisor);
    }),
  };
}

/** For each of the other vectors, whether it is a rational combination of the shifts. */
export function areInSpan(
  shifts: readonly (readonly bigint[])[],
  others: readonly (readonly bigint[])[],
): boolean[] {
  const rows = [...shifts, ...others].map((vector) => [...vector]);
  let divisor = 1n;
  for (const [i, row] of rows.slice(0, shifts.length).entries()) {
    const lead = row.findIndex((entry) => entry !== 0n);
    if (lead < 0) continue;
    for (const later of rows.slice(i + 1)) {
      const factor = later[lead];
      for (let k = 0; k < row.length; k++) later[k] = (later[k] * row[lead] - row[k] * factor) / divisor;
    }
    divisor = row[lead];
  }
  return rows.slice(shifts.length).map((row) => row.every((entry) => entry === 0n));
}

function isPositive(entry: bigint): boolean {
  return entry > 0n;
}
