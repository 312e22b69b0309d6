import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // The default keeps one core free, which doubles the time on a machine with two.
    maxWorkers: availableParallelism(),
    env: { RPY_CACHE_DIR: resolve("node_modules/.cache/rpy") },
    globalSetup: "tests/support/build.ts",
    // Generous, since the limit is there to end a hang and not to measure speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
