import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "./test/chromium";

export default defineConfig({
  testDir: "e2e",
  timeout: 180_000,
  expect: { timeout: 60_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    launchOptions: chromiumLaunchOptions([
      "--enable-unsafe-webgpu",
      "--use-webgpu-adapter=swiftshader",
    ]),
    // Without a graphics card, a spinner takes much of a core.
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 60_000,
    viewport: { width: 1280, height: 900 },
    screenshot: "only-on-failure",
  },
});
