import { render } from "preact";
import { explain } from "./explain.js";
import { startAutosave } from "./keeping/autosave.js";
import { openLink } from "./keeping/open.js";
import { complain } from "./state/notice.js";
import { theme } from "./state/settings.js";
import "./styles/index.css";
import { App } from "./ui/app.js";
import { isWorking } from "./work/job-runner.js";

theme.subscribe((scheme) => {
  document.documentElement.dataset.theme = scheme;
});
// The browser tests wait for this attribute to go before they act on the page or read it.
isWorking.subscribe((value) => document.documentElement.toggleAttribute("data-working", value));
render(<App />, document.getElementById("app") as HTMLElement);
// Arithmetic in an edit may be refused, as when it joins numbers of too many fields.
addEventListener("error", ({ error }) => error && complain(`That could not be done: ${explain(error)}.`));
startAutosave();
openLink();
addEventListener("hashchange", openLink);
