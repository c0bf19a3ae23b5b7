import { type Loops, Replay, ROW_BITS, Row, slide, type Workload } from "./loops.js";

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
        const top = links[4 * labels + Row.Top];
        const bottom = links[4 * labels + Row.Bottom];
        if (step > from && (top >> 1 === watched || bottom >> 1 === watched || streak === patience)) break;
        const lead = values.compare(top >> 1, bottom >> 1);
        if (lead === 0) break;
        const row = lead > 0 ? Row.Top : Row.Bottom;
        const winner = lead > 0 ? top : bottom;
        const loser = lead > 0 ? bottom : top;
        values.subtract(winner >> 1, winner >> 1, loser >> 1);
        slide(links, row, winner, loser);
        winners[step] = (winner << ROW_BITS) | row;
        losers[step] = loser;
        streak = step > 0 && winners[step] === winners[step - 1] ? streak + 1 : 1;
        step++;
      }
      return step;
    },

    replay(pass, from, to, keepsHistory) {
      for (let i = from; i < to; i++) {
        const step = pass === Replay.Visits ? from + to - 1 - i : i;
        const winner = winners[step] >> (ROW_BITS + 1);
        const loser = losers[step] >> 1;
        const changed = pass === Replay.Sums ? loser : winner;
        const result = keepsHistory ? labels + step : changed;
        const a = keepsHistory ? links[winner] : winner;
        const b = keepsHistory ? links[loser] : loser;
        if (keepsHistory) links[changed] = result;
        if (pass === Replay.Lengths) values.subtract(result, a, b);
        else values.add(result, a, b);
      }
    },
  };
}
