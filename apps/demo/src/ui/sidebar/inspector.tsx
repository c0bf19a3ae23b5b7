import type { JSX } from "preact";
import { Details } from "./details.js";
import { Hits } from "./hits.js";
import { LightFields } from "./light-fields.js";
import { MazeFields } from "./maze-fields.js";
import { Method } from "./method.js";
import { SelectionFields } from "./selection-fields.js";

export function Inspector(): JSX.Element {
  return (
    <aside class="inspector" aria-label="Details">
      <Details />
      <SelectionFields />
      <LightFields />
      <Method />
      <MazeFields />
      <Hits />
    </aside>
  );
}
