import { signal, useSignal } from "@preact/signals";
import {
  ClipboardPaste,
  Download,
  FileImage,
  FileJson,
  FolderOpen,
  History,
  Image,
  Link,
  type LucideIcon,
  Spline,
} from "lucide-preact";
import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import { openFile, openText } from "../keeping/open.js";
import { offerRecent } from "../keeping/recent.js";
import { copyLink, saveFigure, saveJson, saveView } from "../keeping/save.js";
import { page } from "../state/settings.js";
import { Button } from "./controls/button.js";
import { Dialog } from "./controls/dialog.js";

type Entry = [text: string, icon: LucideIcon, act: () => void];

const VIEW_ENTRIES: Entry[] = [
  ["This view as SVG", Spline, () => saveView("svg")],
  ["This view as PNG", Image, () => saveView("png")],
];
const MAZE_ENTRIES: Entry[] = [
  ["The maze as JSON", FileJson, saveJson],
  ...VIEW_ENTRIES,
  ["A figure with the answer", FileImage, saveFigure],
];

export function FileActions(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const isPasting = useSignal(false);
  const onPick = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    if (input.files?.[0]) await openFile(input.files[0]);
    // Otherwise picking the same file again would not be noticed.
    input.value = "";
  };
  const openings: Entry[] = [
    ["A file", FolderOpen, () => picker.current?.click()],
    ["Pasted text", ClipboardPaste, () => (isPasting.value = true)],
    ["Recent work", History, offerRecent.take],
  ];
  return (
    <div class="file-actions">
      <input ref={picker} type="file" aria-label="Maze file" hidden onChange={onPick} />
      <Menu text="Open" icon={FolderOpen} entries={openings} />
      <Menu text="Save" icon={Download} entries={page.value === "maze" ? MAZE_ENTRIES : VIEW_ENTRIES} />
      <Button icon={Link} text="Copy link" primary onClick={copyLink} />
      {isPasting.value && <PasteDialog onClose={() => (isPasting.value = false)} />}
    </div>
  );
}

function Menu({ text, icon, entries }: { text: string; icon: LucideIcon; entries: Entry[] }): JSX.Element {
  const [id, menu] = [useId(), useRef<HTMLDivElement>(null)];
  const placeUnder = ({ currentTarget: button }: { currentTarget: HTMLElement }) =>
    menu.current?.style.setProperty("--left", `${button.getBoundingClientRect().left}px`);
  return (
    <>
      <Button icon={icon} text={text} popovertarget={id} onClick={placeUnder} />
      <div ref={menu} id={id} popover="auto" class="menu">
        {entries.map(([name, entryIcon, act]) => (
          <Button
            key={name}
            icon={entryIcon}
            text={name}
            popovertarget={id}
            popovertargetaction="hide"
            onClick={act}
          />
        ))}
      </div>
    </>
  );
}

/** Kept, so that text which is refused can be mended. */
const lastPasted = signal("");

/** A place to paste or type a file's text, for when there is no keyboard to paste with. */
function PasteDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Paste a maze" onClose={onClose}>
      <p class="quiet">
        A maze file, a Ray Optics scene or its link, a grid of characters, an SVG drawing, GeoJSON or WKT, a
        list of points, or four numbers to a line.
      </p>
      <textarea
        class="pasted"
        aria-label="Text to open"
        rows={10}
        value={lastPasted.value}
        spellcheck={false}
        placeholder={"#####\n#>.\\#\n#T./#\n#####"}
        onInput={(event) => (lastPasted.value = event.currentTarget.value)}
      />
      <Button
        icon={FolderOpen}
        text="Open the text"
        primary
        disabled={!lastPasted.value.trim()}
        onClick={() => {
          openText(lastPasted.value);
          onClose();
        }}
      />
    </Dialog>
  );
}
