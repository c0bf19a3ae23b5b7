import type { JSX } from "preact";
import { isShowingRecent } from "../keeping/recent.js";
import { Playground } from "../playground/playground.js";
import { isInspecting, isNarrow, page } from "../state/settings.js";
import { DropZone } from "./drop-zone.js";
import { Examples } from "./examples.js";
import { FileQuestion } from "./file-question.js";
import { Header } from "./header.js";
import { NoticeBar } from "./notice-bar.js";
import { ViewPanel, ViewTabs } from "./panels/dock.js";
import { RecentWork } from "./recent-work.js";
import { Inspector } from "./sidebar/inspector.js";
import { Verdict } from "./sidebar/verdict.js";
import { Stage } from "./stage/stage.js";

export function App(): JSX.Element {
  return (
    <>
      <Header />
      {page.value === "maze" ? <Workbench /> : <Playground />}
      <FileQuestion />
      {isShowingRecent.value && <RecentWork />}
      <DropZone />
      <NoticeBar />
    </>
  );
}

function Workbench(): JSX.Element {
  return (
    <main class="workbench">
      <Examples />
      <Verdict />
      <div class="bench">
        <div class="pinned">
          <Stage />
          <ViewTabs />
        </div>
        {!isInspecting.value && <ViewPanel />}
      </div>
      {(isInspecting.value || !isNarrow.value) && <Inspector />}
    </main>
  );
}
