import type { Triangle } from "../types.js";
import { Polygon } from "./polygon.js";

/** The weights of curves or arcs by name. Each is worked out when asked for, as all of them would fill n² cells. */
export type Named = ReadonlyMap<string, () => number[]>;

/** A triangulation, and the curves and arcs whose twists and half twists generate its mapping classes. */
export interface Generators {
  readonly triangles: readonly Triangle[];
  readonly curves: Named;
  readonly arcs: Named;
}

const range = (start: number, end: number): number[] =>
  Array.from({ length: Math.max(end - start, 0) }, (_, i) => start + i);
const backwards = (path: readonly number[]): number[] => path.map((label) => ~label).reverse();

function family(
  letter: string,
  indices: number[],
  weights: (i: number) => number[],
): [string, () => number[]][] {
  return indices.map((i) => [`${letter}_${i}`, () => weights(i)]);
}

/** Lickorish's curves, and a ring of arcs through the punctures. Stored weights rely on these triangles. */
export function standardGenerators(genus: number, punctures: number): Generators {
  return genus === 0 ? onSphere(punctures) : onHandles(genus, punctures);
}

/** The sphere is slit along a path through all its punctures. A diagonal closes that path into a ring. */
function onSphere(punctures: number): Generators {
  const path = range(0, punctures - 1);
  const polygon = new Polygon([...path, ...backwards(path)]);
  const ring = [...path, polygon.toCorner(punctures - 1)];
  const arcs = family("s", range(0, punctures), (i) => polygon.arc(ring[i]));
  return { triangles: polygon.triangles(), curves: new Map(), arcs: new Map(arcs) };
}

/**
 * Handle i has the sides x y ~x ~y. The curve a_i crosses only its y, and b_i only its x. In the last handle
 * the punctures cut y into the ring of arcs, of which a crosses s_0 and p_i crosses s_i.
 */
function onHandles(genus: number, punctures: number): Generators {
  const x = (i: number): number => 2 * i;
  const y = (i: number): number => 2 * i + 1;
  const s = (i: number): number => y(genus - 1) + i;
  const handles = range(0, genus);
  const ring = range(0, punctures);
  const polygon = new Polygon(
    handles.flatMap((i) => {
      const cut = i < genus - 1 ? [y(i)] : ring.map(s).reverse();
      return [x(i), ...cut, ~x(i), ...backwards(cut)];
    }),
  );

  // The curve round the polygon's first corner runs along both banks of each a_i in turn: the one that faces
  // the earlier handles, and then the other. Parts of it, closed up, are c_i and d_i.
  const nearBank = (i: number): number[] => [x(i), ~y(i), ~x(i)];
  const roundHandle = (i: number): number[] => [...nearBank(i), y(i)];
  const curves = [
    ...family("a", handles, (i) => polygon.curve([y(i)])),
    ...family("b", handles, (i) => polygon.curve([x(i)])),
    ...family("c", range(0, genus - 1), (i) => polygon.curve([y(i), ...nearBank(i + 1)])),
    ...family("d", range(1, genus), (i) =>
      polygon.curve([...range(0, i).flatMap(roundHandle), ...nearBank(i)]),
    ),
    ...family("p", range(1, punctures), (i) => polygon.curve([s(i)])),
  ];
  const arcs = family("s", punctures > 1 ? ring : [], (i) => polygon.arc(s(i)));
  return { triangles: polygon.triangles(), curves: new Map(curves), arcs: new Map(arcs) };
}
