import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Published packages that serve as test input, each with the folder that holds its sources. */
export const PACKAGES = {
  eslint: { spec: "eslint@10.17.0", sources: "lib" },
  mongoose: { spec: "mongoose@9.13.6", sources: "lib" },
  ol: { spec: "ol@10.11.0", sources: "." },
  webpack: { spec: "webpack@5.113.0", sources: "lib" },
  "webpack-closure": { spec: "webpack@5.75.0", sources: "lib" },
  three: { spec: "three@0.187.0", sources: "src" },
  rxjs: { spec: "rxjs@7.8.2", sources: "src" },
  "puppeteer-core": { spec: "puppeteer-core@24.43.1", sources: "src" },
  effect: { spec: "effect@4.2.1", sources: "src" },
  cesium: { spec: "@cesium/engine@24.0.0", sources: "Source" },
};

// Outside the checkout, so that its `node_modules` and ignore files have no say.
const CACHE = path.join(fs.realpathSync(os.tmpdir()), "jsdoc-integrity-corpus");

/** Unpacks a package once, without running its scripts, and lists its source files. */
export function fetchPackage(name) {
  const { spec, sources } = PACKAGES[name] ?? {};
  if (!spec) throw new Error(`Unknown package "${name}". Choose from ${Object.keys(PACKAGES).join(", ")}.`);
  const root = path.join(CACHE, spec.replace("/", "+"));
  if (!fs.existsSync(root)) {
    fs.mkdirSync(CACHE, { recursive: true });
    const cwd = fs.mkdtempSync(path.join(CACHE, "download-"));
    const tarball = execFileSync("npm", ["pack", spec, "--silent"], { cwd, encoding: "utf8" }).trim();
    execFileSync("tar", ["-xzf", tarball], { cwd });
    fs.renameSync(path.join(cwd, "package"), root);
    fs.rmSync(cwd, { recursive: true });
  }
  const files = fs
    .readdirSync(path.join(root, sources), { recursive: true })
    .filter((file) => /(?<!\.d)\.[jt]s$/.test(file) && !/^(?:dist|ThirdParty)/.test(file))
    .map((file) => path.join(root, sources, file))
    .sort();
  return { name, spec, root, sources, files };
}

/** The packages named on the command line, or else `defaults`. */
export function chosenPackages(defaults) {
  const names = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
  return (names.length > 0 ? names : defaults).map(fetchPackage);
}

/** Runs `action` on a copy of a package that it may write to. */
export function withCopyOf({ root, files, ...rest }, action) {
  const copy = fs.mkdtempSync(path.join(CACHE, "copy-"));
  try {
    fs.cpSync(root, copy, { recursive: true });
    return action({
      ...rest,
      root: copy,
      files: files.map((file) => path.join(copy, path.relative(root, file))),
    });
  } finally {
    fs.rmSync(copy, { recursive: true });
  }
}
