import { sides } from "@mirror-maze/maze";
import {
  ArrowLeftRight,
  Copy,
  FlipHorizontal2,
  FlipVertical2,
  RotateCcw,
  Trash2,
  Unlink,
} from "lucide-preact";
import type { JSX } from "preact";
import {
  duplicate,
  isSelectionGlued,
  mirrorSelection,
  remove,
  select,
  toggleGlue,
  turnSelection,
} from "../../editor/arranging.js";
import { withSegment, withTarget } from "../../editor/edits.js";
import { partnerOf } from "../../editor/gluing.js";
import { indicesOf, nameOf } from "../../editor/items.js";
import { counted } from "../../numbers/format.js";
import { parseDegrees } from "../../numbers/parse.js";
import { commit, maze, selection } from "../../state/document.js";
import { hits } from "../../state/solution.js";
import { lattices } from "../../view/lattices.js";
import { Button } from "../controls/button.js";
import { Choice } from "../controls/choice.js";
import { ExactNumber } from "../controls/exact-number.js";
import { NumberField } from "../controls/number-field.js";
import { PointField } from "../controls/point-field.js";

export function SelectionFields(): JSX.Element | null {
  const items = selection.value;
  if (!items.some((item) => "index" in item)) return null;
  const only = items.length === 1 ? items[0] : undefined;
  const name = only ? nameOf(only) : counted(items.length, "thing");
  const { turnDegrees } = lattices[maze.value.lattice];
  return (
    <section class="selected" aria-label="Selection" key={name}>
      <div class="heading">
        <h2 class="eyebrow" aria-live="polite">
          {name}
        </h2>
        <div class="buttons">
          <Button
            icon={RotateCcw}
            label={`Turn by ${turnDegrees}°`}
            shortcut="Q"
            onClick={() => turnSelection()}
          />
          <Button
            icon={FlipVertical2}
            label="Mirror left to right"
            shortcut="X"
            onClick={() => mirrorSelection("upright")}
          />
          <Button
            icon={FlipHorizontal2}
            label="Mirror top to bottom"
            shortcut="Y"
            onClick={() => mirrorSelection("level")}
          />
          <Button icon={Copy} label="Duplicate" shortcut="D" onClick={duplicate} />
          <Button icon={Trash2} label={`Delete ${name}`} shortcut="Delete" onClick={() => remove()} />
        </div>
      </div>
      {only?.kind === "segment" && <SegmentFields index={only.index} />}
      {!only && <GlueField />}
      {only?.kind === "target" ? (
        <PointField
          label="Target"
          path={`targets[${only.index}]`}
          value={maze.value.targets[only.index]}
          onChange={(at) => commit(withTarget(maze.value, only.index, at))}
        />
      ) : (
        <NumberField
          label="Turn by"
          value={undefined}
          placeholder="degrees, from x towards y"
          onCommit={(text) => text && turnSelection(parseDegrees(text))}
        />
      )}
    </section>
  );
}

/** Offers to glue two segments, or to unglue several. */
function GlueField(): JSX.Element | null {
  const isGlued = isSelectionGlued();
  if (!isGlued && indicesOf(selection.value, "segment").size !== 2) return null;
  return (
    <div class="field">
      <span>Glue</span>
      <button type="button" class="button outlined" onClick={toggleGlue}>
        {isGlued ? "Unglue them" : "Glue the two together"}
      </button>
    </div>
  );
}

function PartnerField({ index, partner }: { index: number; partner: number }): JSX.Element {
  const { from, to } = maze.value.segments[index];
  return (
    <div class="field">
      <span>Glued to</span>
      <button type="button" class="link action" onClick={() => select({ kind: "segment", index: partner })}>
        Segment {partner}
      </button>
      <Button
        icon={ArrowLeftRight}
        label="Glue it the other way round"
        onClick={() => commit(withSegment(maze.value, index, { from: to, to: from }))}
      />
      <Button icon={Unlink} label="Unglue" shortcut="J" onClick={toggleGlue} />
    </div>
  );
}

function SegmentFields({ index }: { index: number }): JSX.Element {
  const partner = partnerOf(maze.value, index);
  const { from, to, left, right } = maze.value.segments[index];
  const change = (name: string) => (value: unknown) =>
    commit(withSegment(maze.value, index, { [name]: value }));
  return (
    <>
      <PointField label="From" path={`segments[${index}].from`} value={from} onChange={change("from")} />
      <PointField label="To" path={`segments[${index}].to`} value={to} onChange={change("to")} />
      {partner === undefined ? (
        <>
          <Choice label="Left side" options={sides} value={left} onChange={change("left")} />
          <Choice label="Right side" options={sides} value={right} onChange={change("right")} />
        </>
      ) : (
        <PartnerField index={index} partner={partner} />
      )}
      <div class="field">
        <span>Hits</span>
        <div>{hits.value ? <ExactNumber value={hits.value[index]} /> : "–"}</div>
      </div>
    </>
  );
}
