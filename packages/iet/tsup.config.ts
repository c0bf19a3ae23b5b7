import { library } from "../../tsup.base.js";

export default library({ index: "src/index.ts", real: "src/real/index.ts", surface: "src/surface/index.ts" });
