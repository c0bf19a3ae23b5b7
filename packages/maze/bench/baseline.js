/**
 * The baseline: a plain floating-point tracer that tries every segment at every bounce. Its rounding errors
 * soon take it off the true path, so it is only timed over a given number of bounces.
 */
export function doubleTracer(maze) {
  const count = maze.segments.length;
  const walls = new Float64Array(4 * count);
  for (const [i, { from, to }] of maze.segments.entries()) {
    const [x, y] = [from[0].toNumber(), from[1].toNumber()];
    walls.set([x, y, to[0].toNumber() - x, to[1].toNumber() - y], 4 * i);
  }
  return (start, direction, bounces) => fly(walls, start, direction, bounces);
}

function fly(walls, [x, y], [dx, dy], bounces) {
  let last = -1;
  for (let made = 0; made <= bounces; made++) {
    let nearest = -1;
    let time = Number.POSITIVE_INFINITY;
    for (let at = 0; at < walls.length; at += 4) {
      const px = walls[at] - x;
      const py = walls[at + 1] - y;
      const slant = dx * walls[at + 3] - dy * walls[at + 2];
      const along = (px * dy - py * dx) / slant;
      if (!(along >= 0 && along <= 1) || at === last) continue;
      const t = (px * walls[at + 3] - py * walls[at + 2]) / slant;
      if (t > 0 && t < time) {
        time = t;
        nearest = at;
      }
    }
    // It may slip out at the corner where the true ray stops, but no sooner.
    if (nearest < 0 && made === bounces) break;
    if (nearest < 0) throw new Error(`the baseline leaked out of the maze after ${made} bounces`);
    const ex = walls[nearest + 2];
    const ey = walls[nearest + 3];
    const twice = (2 * (dx * ex + dy * ey)) / (ex * ex + ey * ey);
    x += time * dx;
    y += time * dy;
    dx = twice * ex - dx;
    dy = twice * ey - dy;
    last = nearest;
  }
  return [x, y];
}
