import { library } from "../../tsup.base.js";

export default library({ index: "src/index.ts", syntax: "src/syntax/index.ts" });
