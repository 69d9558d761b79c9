import { defineConfig } from "vitest/config";

const MINUTES = 60_000;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["tests/**/*.test.js"],
          exclude: ["tests/{compiler,e2e}/**"],
          // Otherwise each file loads ESLint and TypeScript again, which takes longer than its tests.
          isolate: false,
          testTimeout: MINUTES,
        },
      },
      {
        test: {
          name: "compiler",
          include: ["tests/compiler/*.test.js"],
          testTimeout: 2 * MINUTES,
          hookTimeout: 2 * MINUTES,
        },
      },
      {
        test: { name: "ecosystem", include: ["tests/ecosystem/*.ecosystem.js"], testTimeout: 10 * MINUTES },
      },
      {
        test: {
          name: "e2e",
          include: ["tests/e2e/*.test.js"],
          globalSetup: "tests/e2e/pack.js",
          testTimeout: 5 * MINUTES,
          hookTimeout: 10 * MINUTES,
        },
      },
    ],
  },
});
