import {
  BrickWall,
  Columns2,
  Eraser,
  FlipHorizontal2,
  type LucideIcon,
  Maximize,
  Minus,
  MousePointer2,
  Pentagon,
  Plus,
  Slash,
  SquareDashedMousePointer,
  Target,
} from "lucide-preact";
import type { JSX } from "preact";
import { isDrawing } from "../../editor/drawing.js";
import { toolKeys } from "../../editor/keys.js";
import { parseInteger } from "../../numbers/parse.js";
import { fit, zoom } from "../../state/camera.js";
import { history } from "../../state/document.js";
import { isAnyAngle, polygonSides, type Tool, takeTool, tool } from "../../state/editor.js";
import { stepHistory } from "../../state/opening.js";
import { Button } from "../controls/button.js";
import { Check } from "../controls/check.js";
import { NumberField } from "../controls/number-field.js";
import { UndoRedo } from "../controls/undo-redo.js";

/** The polygon is redrawn at every move of the pointer, in exact numbers. */
const MOST_SIDES = 60n;

const CHAIN_HINT = "Drag, or click each point; the last one twice.";

const TOOLS: Record<Tool, [text: string, icon: LucideIcon, hint?: string]> = {
  select: ["Select", MousePointer2],
  box: ["Several", SquareDashedMousePointer, "Drag a box around things, or click them one by one."],
  mirror: ["Mirror", Slash, CHAIN_HINT],
  wall: ["Wall", BrickWall, CHAIN_HINT],
  polygon: ["Polygon", Pentagon, "Drag the first side."],
  portal: [
    "Portal",
    Columns2,
    "Drag one segment, then move its twin. A ray goes in at either and out of the other.",
  ],
  side: ["Side", FlipHorizontal2, "Click beside a segment to switch that side between mirror and wall."],
  target: ["Target", Target, "Click to place a target. The ray stops when it passes one."],
  erase: ["Erase", Eraser, "Click a segment or a target to delete it."],
};

export function Toolbar(): JSX.Element {
  return (
    <fieldset class="tool-row tools" aria-label="Tools">
      {(Object.keys(TOOLS) as Tool[]).map((name) => (
        <Button
          key={name}
          text={TOOLS[name][0]}
          icon={TOOLS[name][1]}
          shortcut={toolKeys[name].toUpperCase()}
          pressed={tool.value === name}
          onClick={() => takeTool(name)}
        />
      ))}
      <hr />
      <UndoRedo history={history.value} onStep={stepHistory} />
    </fieldset>
  );
}

/** How to use the present tool, and its options. */
export function Hint(): JSX.Element | null {
  const [, , hint] = TOOLS[tool.value];
  if (!hint) return null;
  return (
    <div class="hint">
      {hint}
      {tool.value === "polygon" && (
        <NumberField label="Sides" value={BigInt(polygonSides.value)} onCommit={setSides} />
      )}
      {isDrawing() && (
        <Check label="Any angle" value={isAnyAngle.value} onChange={(next) => (isAnyAngle.value = next)} />
      )}
    </div>
  );
}

function setSides(text: string): void {
  const sides = parseInteger(text);
  if (sides < 3n || sides > MOST_SIDES) throw new Error(`choose 3 to ${MOST_SIDES}`);
  polygonSides.value = Number(sides);
}

export function ViewControls(): JSX.Element {
  return (
    <fieldset class="tool-row view-controls" aria-label="Zoom">
      <Button icon={Minus} label="Zoom out" shortcut="−" onClick={() => zoom(-0.5)} />
      <Button icon={Plus} label="Zoom in" shortcut="+" onClick={() => zoom(0.5)} />
      <Button icon={Maximize} label="Fit the maze" shortcut="F" onClick={fit} />
    </fieldset>
  );
}
