import { beamOutline } from "../layers/beam-shape.js";
import type { Pixel } from "../view/viewport.js";
import type { DirectedBeam } from "../work/jobs/layers.js";
import { type Brush, closed } from "./brush.js";
import { tintOf } from "./palette.js";

/** More beams than this are too thin for edges. */
const MOST_EDGED = 600;

/** A beam that is a piece of the exchange has that piece's colour. The others are left blank. */
export function paintBeams(brush: Brush, beams: readonly DirectedBeam[], strength: number): void {
  for (const beam of beams) {
    const outline = beamOutline(beam, brush.viewport);
    const colour = colourOf(brush, beam);
    const isPiece = beam.piece !== undefined;
    if (isPiece) brush.fill(outline, colour, strength * 0.34);
    if (beams.length <= MOST_EDGED)
      brush.lines([closed(outline)], { colour, width: 1, alpha: strength * (isPiece ? 0.8 : 0.3) });
  }
}

/** A bold edge, and an arrow for the way its light goes. */
export function paintLitBeam(brush: Brush, beam: DirectedBeam): void {
  const outline = beamOutline(beam, brush.viewport);
  if (outline.length === 0) return;
  brush.fill(outline, colourOf(brush, beam), 0.6);
  brush.lines([closed(outline)], { colour: brush.palette.ink, width: 1.5 });
  const [x, y] = [0, 1].map(
    (axis) => outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length,
  );
  const [dx, dy] = brush.viewport.heading(beam.direction);
  const barb = (side: number): Pixel => [x - dx * 8 - dy * side, y - dy * 8 + dx * side];
  brush.lines([[barb(6), [x, y], barb(-6)]], { colour: brush.palette.ink, width: 2 });
}

function colourOf({ palette }: Brush, { piece }: DirectedBeam): string {
  return piece === undefined ? palette.wall : tintOf(palette, piece);
}
