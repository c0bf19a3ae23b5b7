import { parseDirection } from "@mirror-maze/maze/real";
import type { JSX } from "preact";
import { lampOf, rayOf, withBeam, withLampAt, withRay } from "../../editor/edits.js";
import type { ExactPoint } from "../../numbers/exact.js";
import { parseDegrees, parseSpread } from "../../numbers/parse.js";
import { viewport } from "../../state/camera.js";
import { choices } from "../../state/choices.js";
import { commit, maze } from "../../state/document.js";
import { chooseLight, light } from "../../state/light.js";
import { Check } from "../controls/check.js";
import { Choice } from "../controls/choice.js";
import { PointField } from "../controls/point-field.js";
import { TextField } from "../controls/text-field.js";

export function LightFields(): JSX.Element {
  const Fields = { ray: RayFields, beam: BeamFields, lamp: LampFields }[light.value];
  return (
    <section class="light" aria-label="Light">
      <Choice label="Light" options={choices.light} value={light.value} onChange={chooseLight} />
      <Fields />
    </section>
  );
}

function RayFields(): JSX.Element {
  const { start, direction, meetsStart } = rayOf(maze.value);
  const change = (key: string) => (value: unknown) =>
    commit(withRay(maze.value, { [key]: value || undefined }));
  return (
    <>
      <PointField label="Start" path="ray.start" value={start} onChange={change("start")} />
      <DirectionFields path="ray.direction" value={direction} onChange={change("direction")} />
      <Check label="What lies at the start acts first" value={meetsStart} onChange={change("meetsStart")} />
    </>
  );
}

function BeamFields(): JSX.Element | null {
  const { beam } = maze.value;
  const change = (key: string) => (value: unknown) => commit(withBeam(maze.value, { [key]: value }));
  if (!beam) return null;
  return (
    <>
      <PointField label="Opens at" path="beam.from" value={beam.from} onChange={change("from")} />
      <PointField label="Up to" path="beam.to" value={beam.to} onChange={change("to")} />
      <DirectionFields path="beam.direction" value={beam.direction} onChange={change("direction")} />
    </>
  );
}

function LampFields(): JSX.Element {
  const { start, range } = lampOf(maze.value);
  const shine = (next: typeof range) =>
    commit({ ...maze.value, lamp: { start, ...(next && { range: next }) } });
  const onSpread = (text: string) =>
    shine(
      text.trim()
        ? { facing: range?.facing ?? rayOf(maze.value).direction, degrees: parseSpread(text) }
        : undefined,
    );
  return (
    <>
      <PointField
        label="Lamp"
        path="lamp.start"
        value={start}
        onChange={(at) => commit(withLampAt(maze.value, at))}
      />
      <div class="field">
        <span>Spread</span>
        <TextField
          label="Spread"
          value={range ? `${range.degrees}°` : ""}
          placeholder="all round, or degrees"
          onCommit={onSpread}
        />
      </div>
      {range && (
        <DirectionFields
          path="lamp.range.facing"
          value={range.facing}
          onChange={(facing) => shine({ ...range, facing })}
        />
      )}
    </>
  );
}

/** A direction as a vector, and as an angle from the x axis towards the y axis. Either may be typed. */
function DirectionFields({
  path,
  value,
  onChange,
}: {
  path: string;
  value: ExactPoint;
  onChange(direction: ExactPoint): void;
}): JSX.Element {
  const { lattice } = maze.value;
  const [x, y] = viewport.value.heading(value);
  const degrees = ((Math.atan2(-y * viewport.value.up, x) * 180) / Math.PI + 360) % 360;
  const rounded = Number(degrees.toFixed(3));
  const text = `${rounded % 360}°`;
  return (
    <>
      <PointField label="Direction" path={path} value={value} onChange={onChange} />
      <div class="field">
        <span>Angle</span>
        <TextField
          label="Angle"
          value={text}
          short={Math.abs(rounded - degrees) < 1e-9 ? text : `about ${text}`}
          onCommit={(typed) => onChange(parseDirection(`${parseDegrees(typed)}deg`, { lattice }))}
        />
      </div>
    </>
  );
}
