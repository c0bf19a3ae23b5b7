import { library } from "../../tsup.base.js";

const entries = { index: "src/index.ts", real: "src/real.ts", draw: "src/draw.ts" };

// An entry that is not exported only gives its file a chunk of its own.
export default {
  ...library({ ...entries, "xml-parser": "src/formats/svg/parser.ts" }),
  dts: { entry: entries },
};
