import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { entryPoints } from "./entry-points.js";

const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  types: [],
  skipLibCheck: true,
};

/** The declarations of each entry point, sorted and without their comments, by the entry's name. */
export function apiReports(): Map<string, string> {
  const folder = mkdtempSync(join(tmpdir(), "mirror-maze-api-"));
  const configs = entryPoints.map(({ manifest, types }) =>
    ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: manifest,
      configObject: {
        projectFolder: dirname(manifest),
        mainEntryPointFilePath: types,
        newlineKind: "lf",
        compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
        apiReport: {
          enabled: true,
          includeForgottenExports: true,
          reportFileName: "entry",
          reportFolder: folder,
          reportTempFolder: folder,
        },
      },
    }),
  );
  try {
    const compilerState = CompilerState.create(configs[0], {
      additionalEntryPoints: entryPoints.map(({ types }) => types),
    });
    return new Map(
      entryPoints.map(({ name }, index) => {
        Extractor.invoke(configs[index], {
          compilerState,
          localBuild: true,
          messageCallback: (message) => {
            message.handled = true;
          },
        });
        return [name, readFileSync(join(folder, "entry.api.md"), "utf8")];
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
