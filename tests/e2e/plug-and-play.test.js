import path from "node:path";

import { expect, inject, onTestFinished, test } from "vitest";

import { createProject, removeProject } from "../support/temporary-project.js";
import { CONFIG, ESLINT, npm, run, SAMPLE } from "./installation.js";

test("under Yarn Plug'n'Play, other files and zipped dependencies are read", () => {
  const tools = createProject({});
  const root = createProject({
    ...SAMPLE,
    "eslint.config.js": CONFIG,
    "yarn.lock": "",
    "src/uses.js":
      'import ignore from "ignore";\nimport { Door } from "./door.js";\n/** {@link ignore.isPathValid} {@link ignore.gone} {@link Door#shut} */\nexport {};\n',
  });
  onTestFinished(() => [tools, root].forEach(removeProject));
  npm(tools, "install", "--no-audit", "--no-fund", "@yarnpkg/cli-dist@4.18.1");

  // Yarn does not read npm's settings.
  const registry = npm(tools, "config", "get", "registry").trim();
  const settings = {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_NODE_LINKER: "pnp",
    YARN_ENABLE_GLOBAL_CACHE: "false",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
    YARN_ENABLE_TELEMETRY: "false",
    YARN_NPM_MINIMAL_AGE_GATE: "0",
  };
  const yarn = (...args) => run(root, path.join(tools, "node_modules/.bin/yarn"), args, { settings });
  const added = yarn("add", `eslint-plugin-jsdoc-integrity@${inject("tarball")}`, ESLINT[10], "ignore@7.0.5");
  expect(added.status, added.stdout).toBe(0);

  const { stdout, stderr } = yarn("eslint", "--format", "json", "src");
  expect(stderr).not.toContain("cannot load");
  const messages = JSON.parse(stdout).flatMap((result) => result.messages.map(({ message }) => message));
  expect(messages.flatMap((message) => /^`\w+` has no `(\w+)`/.exec(message)?.[1] ?? [])).toEqual([
    "opne",
    "gone",
    "shut",
  ]);
});
