// Writes the API reference. It reads the built declarations, so it shows just what users get.
import { fileURLToPath } from "node:url";
import { Application, Converter } from "typedoc";
import { entryPoints } from "./entry-points.js";

const app = await Application.bootstrap({
  name: "Mirror Maze",
  entryPoints: entryPoints.map(({ types }) => types),
  tsconfig: fileURLToPath(new URL("../tsconfig.reference.json", import.meta.url)),
  out: fileURLToPath(new URL("../../../docs/reference", import.meta.url)),
  readme: "none",
  disableSources: true,
  skipErrorChecking: true,
  validation: { notExported: false },
});
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.children ?? []) {
    module.name = `@mirror-maze/${module.name.replace("/dist", "")}`;
  }
});
const project = await app.convert();
if (project) await app.generateOutputs(project);
if (!project || app.logger.hasErrors()) process.exitCode = 1;
