import type { BeamPart } from "@mirror-maze/maze/real";
import { Real } from "@mirror-maze/reals";
import type { JSX } from "preact";
import { largest } from "../numbers/exact.js";
import { shareText } from "../numbers/format.js";
import { maze } from "../state/document.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import { Headline, RaiseHorizon } from "../ui/sidebar/headline.js";
import type { BeamLight } from "../work/jobs/regions.js";

const FATES = {
  absorbed: "is absorbed",
  escaped: "escapes",
  periodic: "is trapped",
  undecided: "is undecided",
};

/** Periodic light is not trapped in a maze that repeats, since each period may shift it. */
function fateText(fate: BeamPart["fate"]): string {
  return fate === "periodic" && maze.value.repeat ? "repeats its path" : FATES[fate];
}

/** The share of each fate, the greatest first. */
function totalsOf(parts: readonly BeamPart[]): { fate: BeamPart["fate"]; total: Real }[] {
  const totals = new Map<BeamPart["fate"], Real>();
  for (const { fate, share } of parts) totals.set(fate, share.add(totals.get(fate) ?? Real.from(0)));
  return [...totals].map(([fate, total]) => ({ fate, total })).sort((a, b) => b.total.compare(a.total));
}

export function BeamAnswer({ result: { parts, rounded } }: BeamLight): JSX.Element {
  const [{ fate, total }, another] = totalsOf(parts);
  const undecided = parts.find((part) => part.fate === "undecided");
  return (
    <>
      <Headline
        figure={another ? <ExactNumber value={total} isRounded={rounded} /> : "all"}
        unit={`${fateText(fate)}.`}
      >
        Of the beam's light,
      </Headline>
      {undecided && (
        <RaiseHorizon bounces={undecided.most}>Light at the horizon may yet end or close.</RaiseHorizon>
      )}
    </>
  );
}

export function BeamDetails({ result: { parts } }: BeamLight): JSX.Element {
  return (
    <dl class="facts">
      {totalsOf(parts).map(({ fate, total }) => (
        <div key={fate}>
          <dt>{shareText(total)}</dt>
          <dd>{fateText(fate)}</dd>
        </div>
      ))}
      <div>
        <dt>Most bounces</dt>
        <dd>
          <ExactNumber value={largest(parts.map(({ most }) => most))} />
        </dd>
      </div>
    </dl>
  );
}
