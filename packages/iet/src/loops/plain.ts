import {
  BOTTOM,
  KIND_BITS,
  LENGTHS,
  type Loops,
  moveAfter,
  SUMS,
  TOP,
  VISITS,
  type Workload,
} from "./loops.js";

/** The loops in JavaScript, for any vector. They define what assembly/loops.ts does. */
export function plainLoops(workload: Workload): Loops {
  const { values, labels, links, winners, losers } = workload;
  let streak = 0;
  return {
    ...workload,
    streak: () => streak,

    induce(from, to, watched, patience) {
      let step = from;
      while (step < to) {
        const top = links[4 * labels + TOP];
        const bottom = links[4 * labels + BOTTOM];
        if (step > from && (top === watched || bottom === watched || streak === patience)) break;
        const lead = values.compare(top, bottom);
        if (lead === 0) break;
        const row = lead > 0 ? TOP : BOTTOM;
        const winner = lead > 0 ? top : bottom;
        const loser = lead > 0 ? bottom : top;
        values.subtract(winner, winner, loser);
        moveAfter(links, row ^ BOTTOM, loser, winner);
        winners[step] = (winner << KIND_BITS) | row;
        losers[step] = loser;
        streak = step > 0 && winners[step] === winners[step - 1] ? streak + 1 : 1;
        step++;
      }
      return step;
    },

    replay(pass, from, to, keepsHistory) {
      for (let i = from; i < to; i++) {
        const step = pass === VISITS ? from + to - 1 - i : i;
        const winner = winners[step] >> KIND_BITS;
        const loser = losers[step];
        const changed = pass === SUMS ? loser : winner;
        const result = keepsHistory ? labels + step : changed;
        const a = keepsHistory ? links[winner] : winner;
        const b = keepsHistory ? links[loser] : loser;
        if (keepsHistory) links[changed] = result;
        if (pass === LENGTHS) values.subtract(result, a, b);
        else values.add(result, a, b);
      }
    },
  };
}
