import type { JSX } from "preact";
import { withRepeats } from "../../editor/repeating.js";
import { gridStep } from "../../editor/snap.js";
import { fit, viewport } from "../../state/camera.js";
import { commit, maze } from "../../state/document.js";
import { Choice } from "../controls/choice.js";
import { PointField } from "../controls/point-field.js";

/** By the number of vectors. */
const NAMES = ["never", "in a row", "all over"];

export function RepeatFields(): JSX.Element {
  const { repeat = [] } = maze.value;
  const onChoose = (name: string) => {
    commit(withRepeats(maze.value, NAMES.indexOf(name), gridStep(viewport.value.camera.zoom)));
    fit();
  };
  return (
    <>
      <Choice label="Repeats" options={NAMES} value={NAMES[repeat.length]} onChange={onChoose} />
      {repeat.map((vector, index) => (
        <PointField
          key={index}
          label={index === 0 ? "Every" : "And every"}
          path={`repeat[${index}]`}
          value={vector}
          onChange={(next) => commit({ ...maze.value, repeat: repeat.with(index, next) })}
        />
      ))}
    </>
  );
}
