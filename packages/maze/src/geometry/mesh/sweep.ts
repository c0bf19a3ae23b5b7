import { firstWhere } from "@mirror-maze/integers";
import { type LazyVector, orientation } from "./filter/lazy-vector.js";

/**
 * What lies between two neighbouring edges on the sweep line. All to the left of two chains is in triangles.
 * They run from the edges' left ends to the gap's latest vertex, and bulge to the right.
 *
 *     o------------- edge
 *      `-o  above
 *         o  latest
 *      .-'  below
 *     o------------- edge
 */
interface Gap {
  readonly below: number[];
  readonly above: number[];
}

/**
 * Fills the convex hull of some points with triangles, in one sweep that takes them in `order`: by x, and then by y.
 * `ends` lists edges that must be sides of triangles, each by its earlier vertex and then its later. They meet
 * only at their ends, and pass through no point.
 * The result has three vertices for each triangle, anticlockwise.
 */
export function triangulate(
  points: readonly LazyVector[],
  order: readonly number[],
  ends: Int32Array,
): Int32Array {
  const turn = (p: number, q: number, r: number): number => orientation(points[p], points[q], points[r]);
  const onward = points.map((): number[] => []);
  for (let end = 0; end < ends.length; end += 2) onward[ends[end]].push(ends[end + 1]);

  const triangles: number[] = [];
  const fan = (chain: number[], vertex: number, outwards: number): void => {
    for (; chain.length > 1; chain.pop()) {
      const p = chain[chain.length - 2];
      const q = chain[chain.length - 1];
      if (turn(p, q, vertex) !== outwards) break;
      if (outwards > 0) triangles.push(p, q, vertex);
      else triangles.push(q, p, vertex);
    }
    chain.push(vertex);
  };

  // Edge i on the sweep line, from the bottom up, lies between gaps i and i + 1.
  const edges: { from: number; to: number }[] = [];
  const gaps: Gap[] = [{ below: [], above: [] }];
  for (const vertex of order) {
    const low = firstWhere(
      0,
      edges.length,
      (i) => edges[i].to === vertex || turn(edges[i].from, edges[i].to, vertex) < 0,
    );
    let high = low;
    while (edges[high]?.to === vertex) high++;
    for (let i = low; i <= high; i++) {
      fan(gaps[i].below, vertex, -1);
      fan(gaps[i].above, vertex, 1);
    }
    const leaving = onward[vertex].sort((p, q) => turn(vertex, q, p)).map((to) => ({ from: vertex, to }));
    const opened = Array.from({ length: leaving.length + 1 }, (_, i) => ({
      below: i === 0 ? gaps[low].below : [vertex],
      above: i === leaving.length ? gaps[high].above : [vertex],
    }));
    edges.splice(low, high - low, ...leaving);
    gaps.splice(low, high - low + 1, ...opened);
  }
  return Int32Array.from(triangles);
}
