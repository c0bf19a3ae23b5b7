import { writeFileSync } from "node:fs";
import type { Options } from "tsup";
import { DECLARATIONS, library } from "../../tsup.base.js";

const entries = { index: "src/index.ts", real: "src/real.ts", draw: "src/draw.ts" };

/**
 * The libraries for SVG take longer to load than the rest of the package. So they are built as a file of their
 * own, behind one that requires it at the first call: only CommonJS can load a file both late and synchronously.
 * A bundler for browsers goes straight to the first, by the `browser` field of package.json.
 */
const ON_DEMAND = "svg-libraries-on-demand.cjs";
const loadOnDemand: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "load-on-demand",
  setup(build) {
    build.onResolve({ filter: /^\.\.?\/libraries\.js$/ }, () => ({ path: `./${ON_DEMAND}`, external: true }));
  },
};

export default {
  ...library({ ...entries, "svg-libraries": "src/formats/svg/libraries.ts" }),
  dts: { ...DECLARATIONS, entry: entries },
  esbuildPlugins: [loadOnDemand],
  async onSuccess() {
    writeFileSync(
      `dist/${ON_DEMAND}`,
      'exports.libraries = () => require("./svg-libraries.cjs").libraries();\n',
    );
  },
} satisfies Options;
