import path from "node:path";

import { defineConfig } from "rolldown";

// One file loads several times faster than a hundred, and every ESLint run pays for loading.
export default defineConfig({
  input: "src/index.ts",
  platform: "node",
  external: (id) => !id.startsWith(".") && !path.isAbsolute(id) && id !== "src/index.ts",
  output: { dir: "dist", cleanDir: true },
  plugins: [
    {
      name: "built-ins",
      async generateBundle() {
        this.emitFile({
          type: "asset",
          fileName: "symbols/built-ins.json",
          source: await this.fs.readFile("src/symbols/built-ins.json"),
        });
      },
    },
  ],
});
