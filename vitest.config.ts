import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** These folders hold no database and no state between files, so their tests can share what is loaded. */
const PURE =
  "lib/{curation,explore,formats,icai,judges,labelling,records,reward,stats,synthesis,workshop}/**/*.test.ts";

/** These replace modules or globals, so each needs a process of its own. */
const MOCKING = ["lib/server/accounts/access.test.ts", "lib/embedding/browser-runtime.test.ts"];

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    setupFiles: ["test/setup.ts"],
    isolate: false,
    restoreMocks: true,
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: "algorithms", include: [PURE] } },
      { extends: true, test: { name: "mocking", include: MOCKING, isolate: true } },
      {
        extends: true,
        test: {
          name: "app",
          include: ["{app,cli,components,lib,samples,scripts,test}/**/*.test.ts"],
          exclude: [PURE, ...MOCKING],
          setupFiles: ["test/fresh-modules.ts"],
        },
      },
    ],
  },
});
