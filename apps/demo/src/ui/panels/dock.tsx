import type { JSX } from "preact";
import { CurvePanel } from "../../layers/curve-panel.js";
import { ExchangePanel } from "../../layers/exchange-panel.js";
import { InductionPanel } from "../../layers/induction-view.js";
import { TrapezoidsPanel } from "../../layers/trapezoids-panel.js";
import { BandsPanel } from "../../lights/bands-panel.js";
import { BeamPanel } from "../../lights/beam-panel.js";
import { LampPanel } from "../../lights/lamp-panel.js";
import { light, listsEchoes } from "../../state/light.js";
import { choose, isInspecting, isNarrow, panel, settings, wantsInspector } from "../../state/settings.js";
import { Tabs } from "../controls/tabs.js";
import { PathPanel } from "./path-panel.js";
import { RacePanel } from "./race-panel.js";

const PANELS = {
  ray: PathPanel,
  beam: BeamPanel,
  lamp: LampPanel,
  bands: BandsPanel,
  trapezoids: TrapezoidsPanel,
  exchange: ExchangePanel,
  induction: InductionPanel,
  curve: CurvePanel,
  race: RacePanel,
};

/** The views. Where there is no room for the inspector beside the maze, it is one of them. */
export function ViewTabs(): JSX.Element {
  const layer = (number: number, name: string) => (
    <>
      <i aria-hidden="true">{number}</i>
      {name}
    </>
  );
  return (
    <Tabs
      label="Views"
      tabs={{
        inspector: isNarrow.value && "Aim",
        path: { ray: "Path", beam: "Shares", lamp: listsEchoes.value ? "Echoes" : "Shots" }[
          settings.value.light
        ],
        bands: "Bands",
        trapezoids: layer(1, "Trapezoids"),
        exchange: layer(2, "Exchange"),
        induction: layer(3, "Induction"),
        curve: layer(4, "Curve"),
        race: "Race",
      }}
      value={isInspecting.value ? "inspector" : panel.value}
      onChange={(next) => {
        wantsInspector.value = next === "inspector";
        if (next !== "inspector") choose("panel", next);
      }}
    />
  );
}

export function ViewPanel(): JSX.Element {
  const name = !panel.value || panel.value === "path" ? light.value : panel.value;
  const Panel = PANELS[name];
  return (
    <section class="dock" aria-label="View">
      <div class={`panel ${name}`}>
        <Panel />
      </div>
    </section>
  );
}
