/**
 * The directions between two neighbours among the lattice's own, which are its axes in order and then their
 * opposites. Each is a (ax, ay) + b (bx, by) for whole weights a, b >= 0. The first edge is the one of even
 * index, which a reflection takes to another such, so a ray keeps its weights for ever.
 */
export interface Sector {
  readonly index: number;
  readonly ax: number;
  readonly ay: number;
  readonly bx: number;
  readonly by: number;
}

export function sectorsOf(axes: readonly { readonly x: number; readonly y: number }[]): Sector[] {
  const edges = [...axes, ...axes.map(({ x, y }) => ({ x: 0 - x, y: 0 - y }))];
  return edges.map((_, index) => {
    const [even, odd] = [edges[(index + (index & 1)) % edges.length], edges[index | 1]];
    return { index, ax: even.x, ay: even.y, bx: odd.x, by: odd.y };
  });
}

/** A direction along an axis lies in two sectors, and either will do. */
export function sectorHolding(sectors: readonly Sector[], dx: number, dy: number): Sector {
  let index = dy < 0 ? sectors.length >> 1 : 0;
  while (weightA(sectors[index], dx, dy) < 0 || weightB(sectors[index], dx, dy) < 0) index++;
  return sectors[index];
}

/** The edges' cross product is 1 or -1, so multiplying by it divides. */
export function weightA({ ax, ay, bx, by }: Sector, dx: number, dy: number): number {
  return (dx * by - dy * bx) * (ax * by - ay * bx) + 0;
}

export function weightB({ ax, ay, bx, by }: Sector, dx: number, dy: number): number {
  return (ax * dy - ay * dx) * (ax * by - ay * bx) + 0;
}

/** The sector of a ray after it bounces off a span along an axis, or is turned by a glued one. */
export function sectorAfter(
  sectors: readonly Sector[],
  { index }: Sector,
  {
    axis,
    motion,
  }: { readonly axis: { readonly index: number }; readonly motion?: { readonly turns: number } },
): Sector {
  if (motion) return sectors[(index + 2 * motion.turns) % sectors.length];
  const image = 2 * axis.index - 1 - index;
  return sectors[image < 0 ? image + sectors.length : image];
}
