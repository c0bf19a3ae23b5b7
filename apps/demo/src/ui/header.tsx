import { useSignal } from "@preact/signals";
import { CircleHelp, Moon, Sun } from "lucide-preact";
import type { JSX } from "preact";
import { choose, isNarrow, page, theme } from "../state/settings.js";
import { Button } from "./controls/button.js";
import { Tabs } from "./controls/tabs.js";
import { FileActions } from "./file-actions.js";
import { Help } from "./help.js";

export function Header(): JSX.Element {
  const isHelping = useSignal(false);
  const otherTheme = theme.value === "dark" ? "light" : "dark";
  return (
    <header class="header">
      <h1>
        <img src="./icon.svg" alt="" width="26" height="26" />
        <span>Mirror Maze</span>
      </h1>
      <Tabs
        label="Pages"
        tabs={{ maze: "Maze", playground: isNarrow.value ? "Playground" : "Exchange playground" }}
        value={page.value}
        onChange={(next) => choose("page", next)}
      />
      <FileActions />
      <div class="header-tools">
        <Button
          icon={otherTheme === "dark" ? Moon : Sun}
          label={`Use the ${otherTheme} theme`}
          onClick={() => choose("theme", otherTheme)}
        />
        <Button icon={CircleHelp} label="Help" onClick={() => (isHelping.value = true)} />
      </div>
      {isHelping.value && <Help onClose={() => (isHelping.value = false)} />}
    </header>
  );
}
