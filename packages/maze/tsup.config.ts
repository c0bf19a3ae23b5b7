import { library } from "../../tsup.base.js";

export default library({ index: "src/index.ts", real: "src/real/index.ts", draw: "src/draw/index.ts" });
