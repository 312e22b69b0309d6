import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/support/build.ts",
    // Generous, since the limit is there to end a hang and not to measure speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
