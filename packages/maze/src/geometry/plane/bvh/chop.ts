/** Chopping makes at most this many more pieces for each stretch, on average. */
const MOST_EXTRA = 8;
/** The least width of a piece, as a share of the gap between stretches that fill the unit square evenly. */
const FINEST = 1 / 6;

/**
 * Cuts long slanting stretches, whose boxes would cover everything near them, into pieces. Stretches and
 * pieces are four numbers each: the x and y of both ends. `sources` has each piece's stretch.
 */
export function chop(stretches: Float64Array): { pieces: Float64Array; sources: Int32Array } {
  const extent = (i: number, axis: number): number => stretches[4 * i + 2 + axis] - stretches[4 * i + axis];
  const count = stretches.length / 4;
  const widths = new Float64Array(count).map((_, i) =>
    Math.min(Math.abs(extent(i, 0)), Math.abs(extent(i, 1))),
  );
  const cell = Math.max(
    FINEST / Math.sqrt(count),
    widths.reduce((sum, width) => sum + width, 0) / (MOST_EXTRA * count),
  );
  const parts = widths.map((width) => Math.max(1, Math.floor(width / cell)));
  const sources = new Int32Array(parts.reduce((sum, each) => sum + each, 0));
  const pieces = new Float64Array(4 * sources.length);
  for (let i = 0, piece = 0; i < count; i++) {
    for (let part = 0; part < parts[i]; part++, piece++) {
      sources[piece] = i;
      for (let axis = 0; axis < 2; axis++) {
        const step = extent(i, axis) / parts[i];
        pieces[4 * piece + axis] = stretches[4 * i + axis] + part * step;
        pieces[4 * piece + 2 + axis] = stretches[4 * i + axis] + (part + 1) * step;
      }
    }
  }
  return { pieces, sources };
}
