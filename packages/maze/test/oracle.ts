// A naive tracer that shares nothing with the source: it tries every segment at every bounce, sums the
// legs' times, and decides a corner by tracing two real neighbouring rays.

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

/** Fractions as [top, bottom]. */
export const fraction = (top, bottom = 1n) => {
  const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  return [top / common, bottom / common];
};
const plus = (a, b) => fraction(a[0] * b[1] + b[0] * a[1], a[1] * b[1]);
const minus = (a, b) => plus(a, [-b[0], b[1]]);
const times = (a, b) => fraction(a[0] * b[0], a[1] * b[1]);
const over = (a, b) => times(a, [b[1], b[0]]);
const less = (a, b) => a[0] * b[1] < b[0] * a[1];
const text = ([top, bottom]) => (bottom === 1n ? `${top}` : `${top}/${bottom}`);
const [ZERO, ONE, TWO] = [0n, 1n, 2n].map((n) => [n, 1n]);

const from = (p, q) => [minus(q[0], p[0]), minus(q[1], p[1])];
const moved = (p, t, d) => [plus(p[0], times(t, d[0])), plus(p[1], times(t, d[1]))];
const cross = (a, b) => minus(times(a[0], b[1]), times(a[1], b[0]));
const same = (p, q) => `${p}` === `${q}`;
const exact = (point) => point.map(({ numerator, denominator }) => [numerator, denominator]);

/** When a ray from p along d is at q, if ever. */
function timeAt(p, d, q) {
  const gap = from(p, q);
  if (cross(d, gap)[0] !== 0n) return undefined;
  return d[0][0] === 0n ? over(gap[1], d[1]) : over(gap[0], d[0]);
}

function holds({ a, e }, p) {
  const t = timeAt(a, e, p);
  return t !== undefined && !less(t, ZERO) && !less(ONE, t);
}

/** The time to the nearest segment or marked point strictly ahead. */
function nearest(segments, marks, p, d) {
  const candidates = marks.map((mark) => timeAt(p, d, mark));
  for (const segment of segments) {
    const slant = cross(d, segment.e);
    if (slant[0] === 0n) continue;
    const t = over(cross(from(p, segment.a), segment.e), slant);
    if (holds(segment, moved(p, t, d))) candidates.push(t);
  }
  return candidates
    .filter((t) => t && t[0] > 0n)
    .reduce((best, t) => (best && less(best, t) ? best : t), undefined);
}

/** For each segment of a polygon, the next: a polygon is a run of three or more that closes up. */
function nextEdges(segments) {
  const next = new Map();
  let run = [];
  for (const segment of segments) {
    run = run.length > 0 && same(run.at(-1).b, segment.a) ? [...run, segment] : [segment];
    if (run.length < 3 || !same(segment.b, run[0].a)) continue;
    for (const [i, edge] of run.entries()) next.set(edge.index, run[(i + 1) % run.length].index);
    run = [];
  }
  return next;
}

/** The ray's events, up to `limit` bounces: `{ outcome, moments }`, with no outcome if it goes on. */
export function oracle(maze, limit = 400, { meetsStart = false, eachTarget = false } = {}) {
  const skew = maze.lattice === "triangular" ? ONE : ZERO;
  const dot = (u, v) =>
    plus(
      times(TWO, plus(times(u[0], v[0]), times(u[1], v[1]))),
      times(skew, plus(times(u[0], v[1]), times(u[1], v[0]))),
    );
  const mirror = ({ e }, d) => from(d, moved([ZERO, ZERO], over(times(TWO, dot(d, e)), dot(e, e)), e));
  const isMirror = (segment, d) => (cross(segment.e, d)[0] < 0n ? segment.left : segment.right) === "mirror";
  const segments = maze.segments.map((segment, index) => {
    const [a, b] = [exact(segment.from), exact(segment.to)];
    return { ...segment, index, a, b, e: from(a, b) };
  });
  const next = nextEdges(segments);
  const targets = maze.targets.map(exact);
  const marks = [...targets, ...segments.flatMap(({ a, b }) => [a, b])];

  /** The bounces of a ray that misses a corner by a hair, among the segments through it. */
  function neighbour(corner, through, d, side) {
    const hair = [side, 10n ** 40n];
    let p = moved(moved(corner, [-1n, 10n ** 20n], d), hair, [times([-1n, 1n], d[1]), d[0]]);
    const turns = [];
    for (let t = nearest(through, [], p, d); t; t = nearest(through, [], p, d)) {
      p = moved(p, t, d);
      const covering = through.filter((candidate) => holds(candidate, p));
      if (!covering.every((candidate) => isMirror(candidate, d))) return undefined;
      const [segment] = covering;
      d = mirror(segment, d);
      turns.push({ segment, d });
    }
    return { turns, d };
  }

  /** Whether a ray goes straight on by the graze rule. It probes each sector with short rays across its arms. */
  function grazes(p, on, d) {
    const arms = [];
    for (const segment of on) {
      for (const end of [segment.a, segment.b].filter((point) => !same(point, p))) {
        const out = from(p, end);
        const twin = arms.find((arm) => cross(arm.out, out)[0] === 0n && dot(arm.out, out)[0] > 0n);
        if (twin) twin.segments.push(segment);
        else arms.push({ out, segments: [segment] });
      }
    }
    // Each hand's arms, from ahead to behind.
    const hands = [1n, -1n].map((hand) =>
      arms
        .filter(({ out }) => cross(d, out)[0] * hand > 0n)
        .sort((one, other) => (cross(one.out, other.out)[0] * hand > 0n ? -1 : 1)),
    );
    if (hands.some((hand) => hand.length === 0)) return true;
    if (hands.some((hand) => hand.length === 1) || hands.flat().length < arms.length) return false;
    const back = from(d, [ZERO, ZERO]);
    const mirrors = (arm, probe) => arm.segments.every((segment) => isMirror(segment, probe));
    const isJoined = (...pair) =>
      pair.some((arm, i) => next.get(arm.segments[0].index) === pair[1 - i].segments[0].index);
    return hands.every(
      (hand) =>
        mirrors(hand[0], back) &&
        mirrors(hand.at(-1), d) &&
        hand
          .slice(1)
          .every((arm, i) => isJoined(hand[i], arm) || (!mirrors(hand[i], d) && !mirrors(arm, back))),
    );
  }

  function passage(p, on, d) {
    const isCorner = on.some(({ a, b, e }) => same(a, p) || same(b, p) || cross(e, on[0].e)[0] !== 0n);
    if (!isCorner) {
      if (on.length === 0 || cross(on[0].e, d)[0] === 0n) return [];
      return on.every((segment) => isMirror(segment, d))
        ? [{ segment: on[0], d: mirror(on[0], d) }]
        : "absorbed";
    }
    if (maze.corners === "stop") return "corner";
    if (maze.corners === "graze" && grazes(p, on, d)) return [];
    const [left, right] = [1n, -1n].map((side) => neighbour(p, on, d, side));
    if (!left || !right || !same(left.d, right.d) || left.turns.length !== right.turns.length)
      return "corner";
    if (maze.corners === "graze" && grazes(p, on, from(left.d, [ZERO, ZERO]))) return "corner";
    return right.turns[0]?.segment.index < left.turns[0]?.segment.index ? right.turns : left.turns;
  }

  const start = exact(maze.ray.start);
  const [[x, xBottom], [y, yBottom]] = exact(maze.ray.direction);
  const common = gcd(x * yBottom, y * xBottom);
  const aim = [fraction(x * yBottom, common), fraction(y * xBottom, common)];
  let [p, d, time] = [start, aim, ZERO];
  const hits = segments.map(() => 0n);
  const moment = (bounces) => ({
    bounces: BigInt(bounces),
    point: p.map(text),
    // On a lattice these are whole.
    direction: d.map((part) => (part[1] === 1n ? part[0] : text(part))),
    time: text(time),
    segments: segments.filter((segment) => holds(segment, p)).map(({ index }) => index),
  });
  const moments = [moment(0)];
  let lastBounce = [p, time];
  let turnCount = 0n;
  const passes = targets.map(() => null);
  const end = (fate, facts = {}) => {
    const extra = {
      ...facts,
      ...(maze.corners !== "stop" && { turns: turnCount }),
      ...(eachTarget && { passes }),
    };
    return { moments, outcome: { fate, ...moment(moments.length - 1), hits, ...extra } };
  };

  for (let isArriving = meetsStart; moments.length <= limit; isArriving = false) {
    const t = isArriving ? ZERO : nearest(segments, marks, p, d);
    const home = moments.length > 1 && same(d, aim) ? timeAt(p, d, start) : undefined;
    // A ray that met its start is home as it arrives there again, and any other as it leaves.
    const isHome = meetsStart
      ? home && home[0] > 0n && (!t || !less(t, home))
      : home && home[0] >= 0n && (!t || less(home, t));
    if (isHome) {
      [p, time] = [start, plus(time, home)];
      return end("periodic");
    }
    if (!t) {
      [p, time] = lastBounce;
      return end("escaped");
    }
    [p, time] = [moved(p, t, d), plus(time, t)];
    const target = targets.findIndex((point) => same(point, p));
    if (target >= 0 && !eachTarget) return end("target", { target });
    for (const [i, point] of targets.entries()) {
      if (same(point, p)) passes[i] ??= { bounces: BigInt(moments.length - 1), time: text(time) };
    }
    const turns = passage(
      p,
      segments.filter((segment) => holds(segment, p)),
      d,
    );
    if (typeof turns === "string") return end(turns);
    if (turns.length > 0) turnCount++;
    for (const turn of turns) {
      d = turn.d;
      hits[turn.segment.index]++;
      moments.push(moment(moments.length));
      lastBounce = [p, time];
    }
  }
  return { moments, outcome: undefined };
}

/** A moment or an outcome in the oracle's form. */
export function plain({ point, time, length, squaredNorm, passes, ...rest }) {
  const passed = passes && { passes: passes.map((pass) => pass && { ...pass, time: `${pass.time}` }) };
  return { ...rest, point: point.map(String), time: `${time}`, ...passed };
}
