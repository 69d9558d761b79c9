import { spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { createProject, writeFiles } from "../support/temporary-project.js";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
export const ESLINT = { 9: "eslint@9.39.4", 10: "eslint@10.17.0" };

export const CONFIG =
  'import jsdocIntegrity from "eslint-plugin-jsdoc-integrity";\nexport default [jsdocIntegrity.configs.recommended];\n';

/** One fault with a fix, and one that takes another file to see. */
export const SAMPLE = {
  "src/door.js": "export class Door {\n  open() {}\n}\n",
  "src/main.js":
    "/**\n * See {@link Door#opne}.\n * @param {object} o\n * @property {string} o.a\n */\nexport function f(o) {\n  return o;\n}\n",
};
export const SAMPLE_REPORTS = ["2:20 no-unresolved-links", "4:4 no-mismatched-nesting"];

/** npm hands its own settings, such as the project's folder, to scripts; a user's shell has none of them. */
const environment = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:config_local_prefix|package_|lifecycle_)|^NODE_PATH$/.test(name),
    ),
  );

/** `settings` are added to the environment. */
export function run(cwd, command, args, { settings, ...options } = {}) {
  const result = spawnSync(command, args, {
    cwd,
    env: { ...environment(), ...settings },
    encoding: "utf8",
    maxBuffer: Infinity,
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

export function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = run(cwd, command, args);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export const npm = (cwd, ...args) => succeed(cwd, "npm", ...args);

/** A project outside the checkout with the sample, a config and these packages. */
export function install(...packages) {
  const root = createProject({ ...SAMPLE, "eslint.config.js": CONFIG });
  npm(root, "install", "--save-dev", "--no-audit", "--no-fund", ...packages);
  const bin = (name) => path.join(root, "node_modules/.bin", name);
  return {
    root,
    bin,
    write: (files) => writeFiles(root, files),
    /** Runs ESLint's command line, and lists its reports as `line:column rule`. */
    lint(args = ["src"], options = {}) {
      const { status, stdout, stderr } = run(root, bin("eslint"), ["--format", "json", ...args], options);
      if (status !== 0 && status !== 1) throw new Error(`ESLint failed:\n${stderr}`);
      return JSON.parse(stdout)
        .flatMap(({ messages }) => messages)
        .map(
          ({ line, column, ruleId, message }) =>
            `${line}:${column} ${ruleId?.replace("jsdoc-integrity/", "") ?? message}`,
        );
    },
  };
}
