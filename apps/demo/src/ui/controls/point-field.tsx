import { parseNumber } from "@mirror-maze/maze/real";
import type { JSX } from "preact";
import type { ExactPoint } from "../../numbers/exact.js";
import { fieldText } from "../../numbers/format.js";
import { notationOf, typedText } from "../../numbers/typed.js";
import { isBlamed } from "../../state/solution.js";
import { TextField } from "./text-field.js";

interface Props {
  label: string;
  /** Where the point lies in the maze, as an error would name it. */
  path: string;
  value: ExactPoint;
  onChange(point: ExactPoint): void;
}

export function PointField({ label, path, value, onChange }: Props): JSX.Element {
  return (
    <div class="field">
      <span>{label}</span>
      {value.map((coordinate, axis) => (
        <TextField
          key={axis}
          label={`${label} ${"xy"[axis]}`}
          value={typedText(coordinate, notationOf(value))}
          short={fieldText(coordinate, notationOf(value))}
          isFaulty={isBlamed(path)}
          onCommit={(text) =>
            onChange(axis === 0 ? [parseNumber(text), value[1]] : [value[0], parseNumber(text)])
          }
        />
      ))}
    </div>
  );
}
