import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";

import { defineConfig } from "rolldown";

const { dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder) {
  const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${fs.readFileSync(path.join(folder, licence), "utf8")}`;
}

// One file loads several times faster than a hundred, and every ESLint run pays for loading.
// Development dependencies that the source imports are inlined.
export default defineConfig({
  input: "src/index.ts",
  platform: "node",
  external: (id) =>
    isBuiltin(id) || Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`)),
  output: { dir: "dist", cleanDir: true },
  plugins: [
    {
      name: "assets",
      generateBundle(_, { "index.js": { moduleIds } }) {
        const inlined = new Set(moduleIds.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
        const assets = {
          "resolve/built-ins.json": fs.readFileSync("src/resolve/built-ins.json"),
          "third-party-licences.txt": [...inlined].map(noticeOf).join("\n\n"),
        };
        for (const [fileName, source] of Object.entries(assets)) {
          this.emitFile({ type: "asset", fileName, source });
        }
      },
    },
  ],
});
