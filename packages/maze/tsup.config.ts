import { library } from "../../tsup.base.js";

const entries = { index: "src/index.ts", real: "src/real/index.ts", draw: "src/draw/index.ts" };

// An entry that is not exported only gives its file a chunk of its own.
export default {
  ...library({ ...entries, "xml-parser": "src/read/svg/parser.ts" }),
  dts: { entry: entries },
};
