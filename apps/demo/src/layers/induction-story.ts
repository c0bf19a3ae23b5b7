import { counted, grouped, shortText } from "../numbers/format.js";
import type { InductionFrame } from "../work/jobs/induction.js";

/** The words for a step of an exchange and for what it moves: the maze's, or the playground's. */
export interface Words {
  readonly interval: string;
  readonly step: string;
  readonly values: string;
}

/** Where the user's ray is among the towers and, once its tower is finished, how that gives the answer. */
export function rayInductionStory({ ray, names }: InductionFrame): string {
  if (!ray) return "never leaves a mirror away from its corners, so it is in no tower.";
  const { place, firstBounce, fate, bounces, lastStep = 0 } = ray;
  const { label, returnTime, height, end } = place;
  const tall = counted(returnTime, "bounce");
  if (!end) {
    if (returnTime === 0n) return "is in a gap: it has no further bounce to make.";
    return `is in the tower of ${label < names.length ? `piece ${names[label]}` : "a gap"}, where one jump stands for ${tall}.`;
  }
  const done = `is settled by cut ${grouped(lastStep)}.`;
  if (end === "cycle") {
    const link =
      returnTime === bounces ? "the answer" : "twice the answer, as the exchange numbers this ray twice";
    return `${done} Its tower closes up after ${tall}: that is ${link}.`;
  }
  const [rest, last] = [returnTime - height, firstBounce + returnTime - height];
  const sum = `${done} From bounce ${firstBounce} its tower leads out in ${shortText(rest)} more, at bounce ${shortText(last)}`;
  return last === bounces && fate !== "periodic"
    ? `${sum}: that is the answer.`
    : `${sum}. Next it meets a corner, from which the corner rule sends it on.`;
}

/** What the next step of the induction does, in plain words. */
export function inductionStory(
  { next, top, bottom, names, isCutShort }: InductionFrame,
  words: Words,
): string {
  if (!next) {
    return isCutShort
      ? "The induction goes on, but this page shows no more of it."
      : `Nothing is left of the range, so the whole way of all the ${words.values} is known.`;
  }
  const { kind, winner, losers, rounds, returnTime } = next;
  const find = (label: number) => top.find((interval) => interval.label === label);
  const isGap = (label: number) => label >= names.length;
  const nameOf = (label: number) => (isGap(label) ? "a gap" : `${words.interval} ${names[label]}`);
  const steps = (count: bigint) => counted(count, words.step);
  const capital = (text: string) => text[0].toUpperCase() + text.slice(1);

  if (kind === "cycle" && returnTime === 0n)
    return "One gap is last in both rows. It leads nowhere, and is set aside.";
  if (kind === "cycle") {
    const ends = top.at(-1)?.isGap || bottom.at(-1)?.isGap;
    const fate = ends
      ? `run their whole course in ${steps(returnTime)}`
      : `come back${top.at(-1)?.flipped ? ", reversed," : ""} every ${steps(returnTime)}`;
    return `${capital(nameOf(winner))} is last in both rows: its ${words.values} ${fate}. It is set aside.`;
  }
  const [loser] = losers;
  const grown = steps((find(loser)?.returnTime ?? 0n) + rounds * returnTime);
  if (kind === "tie" && isGap(winner) && isGap(loser)) {
    return "At the right end both rows have a gap of one length. It is cut off, and the two become one.";
  }
  if (kind === "tie") {
    return `At the right end ${nameOf(winner)} and ${nameOf(loser)} are equally long. That length is cut off, and the two become one, which stands for ${grown}.`;
  }
  const wins = `At the right end ${nameOf(winner)} is the longer, so it wins`;
  if (losers.length === 1 && rounds === 1n) {
    return `${wins}: the length of ${nameOf(loser)} is cut off. The loser's way now runs through the winner, and stands for ${grown}.`;
  }
  const others =
    losers.length === 1 ? nameOf(loser) : `each of the ${losers.length} that follow it in the other row`;
  const gain = steps(rounds * returnTime).replace(/(?= \S+$)/, " more");
  return `${wins}, and it would win ${rounds === 1n ? "once" : `${shortText(rounds)} times`} against ${others}. One division makes all those cuts, and a loser then stands for ${gain}.`;
}
