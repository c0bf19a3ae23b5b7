import type { JSX } from "preact";
import { select } from "../../editor/arranging.js";
import { share } from "../../numbers/exact.js";
import { counted } from "../../numbers/format.js";
import { heatOf, palettes } from "../../paint/palette.js";
import { theme } from "../../state/settings.js";
import { busiestMirrors, MIRRORS_LISTED } from "../../state/solution.js";
import { ExactNumber } from "../controls/exact-number.js";

/** The busiest mirrors, in the colours that they have in the maze. */
export function Hits(): JSX.Element | null {
  const ranked = busiestMirrors.value;
  if (ranked.length === 0) return null;
  const most = ranked[0].count;
  const { heat } = palettes[theme.value];
  return (
    <section aria-label="Hits">
      <h2 class="eyebrow">Hits on each mirror</h2>
      <ol class="hits">
        {ranked.slice(0, MIRRORS_LISTED).map(({ count, index }) => (
          <li key={index}>
            <button type="button" class="link" onClick={() => select({ kind: "segment", index })}>
              Segment {index}
            </button>
            <i style={{ width: `${100 * share(count, most)}%`, background: heat[heatOf(count, most)] }} />
            <ExactNumber value={count} />
          </li>
        ))}
      </ol>
      {ranked.length > MIRRORS_LISTED && (
        <p class="quiet">
          And {counted(ranked.length - MIRRORS_LISTED, "other")}. Select any mirror for its count.
        </p>
      )}
    </section>
  );
}
