import { parseNumber } from "@mirror-maze/maze/real";
import type { JSX } from "preact";
import type { ExactPoint } from "../../numbers/exact.js";
import { fieldText } from "../../numbers/format.js";
import { typedText } from "../../numbers/typed.js";
import { TextField } from "./text-field.js";

interface Props {
  label: string;
  value: ExactPoint;
  onChange(point: ExactPoint): void;
}

export function PointField({ label, value, onChange }: Props): JSX.Element {
  return (
    <div class="field">
      <span>{label}</span>
      {value.map((coordinate, axis) => (
        <TextField
          key={axis}
          label={`${label} ${"xy"[axis]}`}
          value={typedText(coordinate)}
          short={fieldText(coordinate)}
          onCommit={(text) =>
            onChange(axis === 0 ? [parseNumber(text), value[1]] : [value[0], parseNumber(text)])
          }
        />
      ))}
    </div>
  );
}
