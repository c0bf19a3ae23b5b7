// Laminations drawn strand by strand, with no flips. The triangles must all be anticlockwise.
//
// A triangle has six ports, anticlockwise: 2i is the corner at the tail of its side i, and 2i + 1 is that side.
// A path is a list of chords { triangle, from, to } between ports. A closed one repeats.

import { edgeOf, range } from "./surfaces.js";

const isCorner = (port) => port % 2 === 0;
const mod = (value, size) => ((value % size) + size) % size;
const turned = (chord) => ({ ...chord, from: chord.to, to: chord.from, at: chord.at?.toReversed() });
const reversed = (chords) => chords.map(turned).reverse();
const labelAt = (triangles, triangle, port) => triangles[triangle][port >> 1];

function portOf(triangles, label) {
  const triangle = triangles.findIndex((labels) => labels.includes(label));
  return { triangle, port: 2 * triangles[triangle].indexOf(label) + 1 };
}

/** Every strand as a path. A chord's `at` holds its two positions, counted from the tails of its sides. */
export function slowPaths({ triangulation: { triangles }, weights }) {
  const width = (label) => Math.max(Number(weights[edgeOf(label)]), 0);
  const seen = new Set();
  const key = (label, position) =>
    label < 0 ? `${~label} ${width(label) - 1 - position}` : `${label} ${position}`;

  function chordFrom(label, position) {
    const { triangle, port } = portOf(triangles, label);
    const [base, next, last] = [0, 2, 4].map((step) =>
      width(labelAt(triangles, triangle, (port + step) % 6)),
    );
    const ends = Math.max(base - next - last, 0);
    const toLast = Math.min(Math.max((base - ends + last - next) / 2, 0), base);
    const chord = (step, exit) => ({ triangle, from: port, to: (port + step) % 6, at: [position, exit] });
    if (position < toLast) return chord(4, last - 1 - position);
    return position < toLast + ends ? chord(3, 0) : chord(2, base - 1 - position);
  }

  function walk(start, first) {
    const chords = [];
    for (let [label, position] = [start, first]; ; ) {
      seen.add(key(label, position));
      const chord = chordFrom(label, position);
      chords.push(chord);
      if (isCorner(chord.to)) return { chords, closed: false };
      label = ~labelAt(triangles, chord.triangle, chord.to);
      position = width(label) - 1 - chord.at[1];
      if (label === start && position === first) return { chords, closed: true };
    }
  }

  const paths = [];
  weights.forEach((weight, edge) => {
    const { triangle, port } = portOf(triangles, edge);
    for (let copy = 0; copy < -weight; copy++) {
      paths.push({ closed: false, chords: [{ triangle, from: port - 1, to: (port + 1) % 6, at: [0, 0] }] });
    }
    for (const position of range(width(edge))) {
      if (seen.has(key(edge, position))) continue;
      const path = walk(edge, position);
      if (!path.closed) path.chords.unshift(...reversed(walk(~edge, width(edge) - 1 - position).chords));
      paths.push(path);
    }
  });
  return paths;
}

/** The weights of a path, after pulling it tight. */
export function slowWeights({ triangles, edgeCount }, { chords, closed }) {
  const weights = range(edgeCount).map(() => 0n);
  const exits = [];
  for (const { triangle, to } of chords.filter((chord) => !isCorner(chord.to))) {
    const label = labelAt(triangles, triangle, to);
    if (exits.at(-1) === ~label) exits.pop();
    else exits.push(label);
  }
  if (closed) {
    while (exits[0] === ~exits.at(-1)) exits.splice(0, exits.length, ...exits.slice(1, -1));
  } else {
    // An arc need not cross an edge that leaves its own end. It may start beyond that edge.
    const trim = (corner, labels) => {
      for (; labels.length > 0; labels.shift()) {
        const step = mod(portOf(triangles, labels[0]).port - corner.port, 6);
        if (step === 3) break;
        const beyond = portOf(triangles, ~labels[0]);
        corner = { triangle: beyond.triangle, port: mod(beyond.port + (step === 1 ? 1 : -1), 6) };
      }
      return corner;
    };
    const start = trim({ triangle: chords[0].triangle, port: chords[0].from }, exits);
    exits.splice(0, exits.length, ...exits.map((label) => ~label).reverse());
    const end = trim({ triangle: chords.at(-1).triangle, port: chords.at(-1).to }, exits);
    const first = mod(end.port - start.port, 6) === 2 ? start : end;
    if (exits.length === 0) weights[edgeOf(labelAt(triangles, first.triangle, first.port))] = -1n;
  }
  for (const label of exits) weights[edgeOf(label)]++;
  return weights;
}

/** Whether `port` comes before `other`, going anticlockwise from `origin`. */
const isBefore = (origin, port, other, size = 6) => mod(port - origin, size) < mod(other - origin, size);

/** Lifts of two paths must cross just if they part on the other side from the one on which they met. */
function linkedLifts(first, second, countsLoneChords) {
  let count = 0;
  first.forEach((p, i) => {
    second.forEach((q, j) => {
      if (p.triangle !== q.triangle || p.from === q.from || p.from === q.to || p.to === q.from) return;
      const startsOnRight = isBefore(p.from, q.from, p.to);
      let [u, v] = [p, q];
      for (let k = 1; u.to === v.to; k++) {
        if (isCorner(u.to)) return;
        [u, v] = [first[(i + k) % first.length], second[(j + k) % second.length]];
      }
      if ((p.to === q.to || countsLoneChords) && startsOnRight !== isBefore(u.from, v.to, u.to)) count++;
    });
  });
  return count;
}

export function slowIntersection(first, second) {
  const others = slowPaths(second);
  let count = 0;
  for (const { chords } of slowPaths(first)) {
    for (const other of others) {
      count += linkedLifts(chords, other.chords, true) + linkedLifts(chords, reversed(other.chords), false);
    }
  }
  return BigInt(count);
}

/**
 * The weights of a lamination after a twist about closed curves, by the definition. The two are drawn across
 * each other anyhow, and at each crossing the lamination turns right, or left, and goes round the curve.
 */
export function slowTwist(curves, power, lamination) {
  const { triangulation } = lamination;
  const ROOM = 1e6;
  // On each edge the curves' strands lie nearer the tail than the lamination's.
  const ends = (chord, isCurve) =>
    [chord.from, chord.to].map((port, end) => {
      const isFirst = isCurve === labelAt(triangulation.triangles, chord.triangle, port) >= 0;
      return ROOM * port + chord.at[end] + (isFirst || isCorner(port) ? 0 : ROOM / 2);
    });
  const loops = slowPaths(curves).flatMap(({ chords }) => [chords, reversed(chords)]);

  function detours(chord) {
    const [start, end] = ends(chord, false);
    const isOnRight = (point) => isBefore(start, point, end, 6 * ROOM);
    const met = loops.flatMap((loop) =>
      loop.flatMap((crossed, i) => {
        const [from, to] = ends(crossed, true);
        if (crossed.triangle !== chord.triangle || isOnRight(from) === isOnRight(to)) return [];
        if (isOnRight(to) !== power > 0) return [];
        const distance = mod((isOnRight(to) ? to : from) - start, 6 * ROOM);
        return [{ distance, lap: [...loop.slice(i), ...loop.slice(0, i)] }];
      }),
    );
    met.sort((a, b) => a.distance - b.distance);
    return met.flatMap(({ lap }) => range(Math.abs(power)).flatMap(() => lap));
  }

  const total = lamination.weights.map(() => 0n);
  for (const { chords, closed } of slowPaths(lamination)) {
    const twisted = chords.flatMap((chord) => [...detours(chord), chord]);
    twisted[0] = { ...twisted[0], from: chords[0].from };
    for (const [edge, weight] of slowWeights(triangulation, { chords: twisted, closed }).entries()) {
      total[edge] += weight;
    }
  }
  return total;
}
