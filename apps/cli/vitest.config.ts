import { mergeConfig } from "vitest/config";
import shared from "../../vitest.config.js";

export default mergeConfig(shared, {
  test: {
    // The test files share the loaded modules. A set-up file runs again for each, and so gives it a folder of its own.
    isolate: false,
    setupFiles: ["test/support.ts"],
  },
});
