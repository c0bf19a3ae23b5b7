import type { JSX } from "preact";
import { grouped, percentText, shortText } from "../numbers/format.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import { Headline } from "../ui/sidebar/headline.js";
import type { Lighting } from "../work/jobs/lamp.js";
import { shotsText } from "./shots-text.js";

const MOST_TARGETS_LISTED = 200;

export function LampAnswer({ counts, within, eachTarget }: Lighting): JSX.Element {
  const total = counts.reduce((sum, count) => sum + count, 0n);
  const dark = counts.filter((count) => count === 0n).length;
  const lead = `Within length ${shortText(within)}`;
  if (counts.length === 0)
    return <p class="fate">{lead} the lamp lights what is painted. It has no target yet.</p>;
  const targets =
    counts.length === 1
      ? "the target"
      : dark > 0 && total > 0n
        ? `${counts.length - dark} of the ${counts.length} targets`
        : "the targets";
  const noun = eachTarget ? "path" : "direction";
  return (
    <Headline figure={<ExactNumber value={total} />} unit={total === 1n ? `${noun}.` : `${noun}s.`}>
      {lead} the lamp {eachTarget ? `reaches ${targets} by` : `hits ${targets} in`}
    </Headline>
  );
}

export function LampDetails({ counts, shares, within, eachTarget }: Lighting): JSX.Element {
  const fates = { absorbed: "Absorbed", escaped: "Escaped", undecided: "Still going" };
  const unlisted = counts.slice(MOST_TARGETS_LISTED);
  const shareOf = (fate: keyof typeof fates) =>
    percentText(Number(shares[fate]), /^[01](\.0*)?$/.test(shares[fate]));
  return (
    <dl class="facts">
      {counts.slice(0, MOST_TARGETS_LISTED).map((count, index) => (
        <div key={index}>
          <dt>Target {index}</dt>
          <dd>
            {count === 0n ? <b>dark within length {shortText(within)}</b> : shotsText(count, eachTarget)}
          </dd>
        </div>
      ))}
      {unlisted.length > 0 && (
        <div>
          <dt>And {grouped(unlisted.length)} more</dt>
          <dd>{grouped(unlisted.filter((count) => count === 0n).length)} of them dark</dd>
        </div>
      )}
      {(Object.keys(fates) as (keyof typeof fates)[])
        .filter((fate) => Number(shares[fate]) > 0)
        .map((fate) => (
          <div key={fate}>
            <dt>{fates[fate]}</dt>
            <dd>{shareOf(fate)} of the light</dd>
          </div>
        ))}
    </dl>
  );
}
