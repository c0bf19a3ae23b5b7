/*
 * Tracing, after Erickson and Nayyeri, "Tracing compressed curves in triangulated surfaces" (2013).
 *
 * A path starts at a cusp and runs beside a strand of the curve. It splits each street that it passes
 * through, so it always reaches a junction between two streets:
 *
 *                 \  entry
 *     -------------+      /
 *       guest            /        The host is linked into the junction. The guest, the active street,
 *     - - - path - >    +         is loose, and lies along the host's curb `beside`.
 *       host             \
 *     -------------+      \
 *
 * If all the guest's lanes turn the corner on their side, the guest grows through the street there,
 * which becomes the host. If not, all the host's lanes turn the other corner, and the two swap roles.
 * The steps between two swaps are a phase. A phase that comes round to its start is a spiral, and all
 * its further turns are taken at once, so a phase has O(n) steps.
 *
 * A phase that hands over from a guest of width g to one of width h has narrowed the latter from g + h.
 * So 2 sum log(width) - log(guest's width) falls by log((g + h)² / gh) >= log 4: O(n log X) phases.
 */
import { along, type Curb, curbAt, opposite, streetOf } from "./street.js";
import type { StreetComplex } from "./street-complex.js";

/** Traces until no junction is left. Each street that still has lanes is then a bundle of whole components. */
export function trace(complex: StreetComplex): void {
  // Between paths, an end that has left its junction is never linked again, so one sweep is enough.
  for (let street = 0; street < complex.widths.length; street++) {
    clearEnd(complex, curbAt(street, 0, 0));
    clearEnd(complex, curbAt(street, 1, 0));
  }
}

/** Starts paths from the junction at one end, for as long as there is one. */
function clearEnd(complex: StreetComplex, curb: Curb): void {
  const { junctions, registers } = complex;
  while (junctions.has(curb)) {
    let corner = curb;
    let tried = 0;
    for (; tried < 3 && !registers.isZero(junctions.turning(corner)); tried++)
      corner = junctions.nextCorner(corner);
    if (tried < 3) leaveFork(complex, corner);
    else complex.splitIntoForks(curb);
  }
}

/** Starts a path: both branches of a fork grow through its trunk, and the fork is gone. */
function leaveFork(complex: StreetComplex, cusp: Curb): void {
  const { junctions } = complex;
  const guest = opposite(cusp);
  const host = junctions.nextCorner(cusp);
  const trunk = junctions.round(guest);
  junctions.unlink(cusp);
  complex.extend(guest, trunk);
  complex.extend(host, opposite(trunk));
  junctions.replace(along(opposite(trunk)), host);
  followPath(complex, guest, opposite(host));
}

/** Runs phases until the path reaches the boundary or meets a cusp head on. */
function followPath(complex: StreetComplex, guest: Curb, beside: Curb): void {
  const { junctions, registers } = complex;
  let phaseStart = beside;
  while (junctions.has(beside)) {
    if (registers.isLess(junctions.turning(beside), complex.widthAt(guest))) {
      junctions.replace(beside, guest);
      phaseStart = opposite(guest);
      guest = opposite(beside);
      beside = phaseStart;
    }
    const entry = junctions.round(beside);
    if (streetOf(entry) === streetOf(guest)) {
      complex.close(guest, entry);
      complex.dissolve(entry);
      return;
    }
    beside = step(complex, guest, beside);
    if (registers.isZero(complex.widthAt(entry))) {
      // The guest took the host's last lanes.
      junctions.replace(beside, guest);
      complex.dissolve(entry);
      return;
    }
    if (beside === phaseStart) spiral(complex, guest, beside);
  }
}

/** Grows the guest round one corner and through one street. Returns the curb that it then lies beside. */
function step(complex: StreetComplex, guest: Curb, beside: Curb): Curb {
  const entry = complex.junctions.round(beside);
  const turning = complex.junctions.turning(beside);
  complex.registers.subtract(turning, turning, complex.widthAt(guest));
  complex.extend(guest, entry);
  return along(entry);
}

/**
 * Takes every turn of a spiral that leaves a strand at each of its corners. A coil, as wide as all
 * those turns together, goes round once; the guest then passes through the coil once for each turn.
 */
function spiral(complex: StreetComplex, guest: Curb, start: Curb): void {
  const { junctions, registers } = complex;
  let tightest = junctions.turning(start);
  for (let curb = along(junctions.round(start)); curb !== start; curb = along(junctions.round(curb))) {
    if (registers.isLess(junctions.turning(curb), tightest)) tightest = junctions.turning(curb);
  }
  if (registers.isLess(tightest, complex.widthAt(guest))) return;
  const width = registers.get(complex.widthAt(guest));
  const turns = (registers.get(tightest) - 1n) / width;
  if (turns < 2n) return;
  const coil = complex.addStreet(turns * width);
  let beside = start;
  do beside = step(complex, curbAt(coil, 1, 0), beside);
  while (beside !== start);
  complex.extend(guest, curbAt(coil, 0, 0), { turns, width });
}
