import { defineConfig } from "vitest/config";

/** Vitest finds this from any package that has no settings of its own. */
export default defineConfig({
  test: {
    // Node loads the built packages itself, as it does for a user. That is quicker than transforming them again.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
