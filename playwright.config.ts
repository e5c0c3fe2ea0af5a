import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./tests/support/browsers.js";

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: { viewport: { width: 1366, height: 768 }, locale: "en-GB", launchOptions: chromiumOptions() },
});
