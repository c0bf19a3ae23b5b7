import type { ComponentChildren, JSX } from "preact";
import { grouped } from "../numbers/format.js";
import { palettes, tintOf } from "../paint/palette.js";
import { pointedEntry } from "../state/regions.js";
import { theme } from "../state/settings.js";

const MOST_LISTED = 100;

interface Props<Entry> {
  entries: readonly Entry[];
  /** The row that is painted until another is pointed at. Without one, all are painted together. */
  first?: number;
  show(entry: Entry, index: number): ComponentChildren;
  /** Makes one of an entry's rays the user's own. */
  onFollow(entry: Entry): void;
}

/** The key to the colours in the maze. Pointing at a row shows its colour alone. */
export function EntryList<Entry>({ entries, first, show, onFollow }: Props<Entry>): JSX.Element {
  return (
    <ol
      class="entries"
      onPointerLeave={() => (pointedEntry.value = first === undefined ? undefined : pointedEntry.value)}
    >
      {entries.slice(0, MOST_LISTED).map((entry, index) => (
        <li
          key={index}
          aria-current={index === (pointedEntry.value ?? first)}
          onPointerEnter={() => (pointedEntry.value = index)}
          onFocusIn={() => (pointedEntry.value = index)}
        >
          <i style={{ background: tintOf(palettes[theme.value], index) }} />
          <span>{show(entry, index)}</span>
          <button type="button" class="link action" onClick={() => onFollow(entry)}>
            Follow a ray
          </button>
        </li>
      ))}
      {entries.length > MOST_LISTED && (
        <li class="quiet">And {grouped(entries.length - MOST_LISTED)} more.</li>
      )}
    </ol>
  );
}
