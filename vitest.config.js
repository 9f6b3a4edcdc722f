import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // `npm run test:shared` runs the tests that need documents and tools from outside the repository.
    include: [mode === "shared" ? "test/shared/**/*.shared.ts" : "test/**/*.test.{ts,tsx}"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
}));
