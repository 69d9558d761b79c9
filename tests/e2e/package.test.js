import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";

import { HOSTILE_COMMENTS } from "../support/hostile-input.js";
import { createProject, removeProject } from "../support/temporary-project.js";
import { CHECKOUT, ESLINT, install, npm, run, SAMPLE_REPORTS, succeed } from "./installation.js";

test("publint has nothing to say", () => {
  expect(npm(CHECKOUT, "exec", "--", "publint", "run", "--strict", inject("tarball"))).toContain("All good");
});

test("an install from a git URL builds the plugin", () => {
  const repository = createProject({});
  onTestFinished(() => removeProject(repository));
  for (const file of succeed(
    CHECKOUT,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ).split("\0")) {
    if (file && fs.existsSync(path.join(CHECKOUT, file))) {
      fs.cpSync(path.join(CHECKOUT, file), path.join(repository, file));
    }
  }
  succeed(repository, "git", "init");
  succeed(repository, "git", "add", ".");
  succeed(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--message",
    "Copy",
  );

  const project = install(`git+${pathToFileURL(repository)}`, ESLINT[10]);
  onTestFinished(() => removeProject(project.root));
  expect(project.lint()).toEqual(SAMPLE_REPORTS);
});

describe("in a project without TypeScript", () => {
  let project;
  beforeAll(() => {
    project = install(inject("tarball"), ESLINT[10]);
  });
  afterAll(() => removeProject(project.root));

  test("it lints, and has brought none in", () => {
    expect(project.lint()).toEqual(SAMPLE_REPORTS);
    expect(
      fs
        .readdirSync(path.join(project.root, "node_modules"), { recursive: true })
        .filter((file) => file.endsWith(path.join("typescript", "package.json"))),
    ).toEqual([]);
  });

  test("it holds no native code", () => {
    const files = fs.readdirSync(path.join(project.root, "node_modules"), { recursive: true });
    expect(files.filter((file) => file.includes("picomatch"))).not.toEqual([]);
    expect(files.filter((file) => file.endsWith(".node"))).toEqual([]);
  });

  test("each rule's page is installed", () => {
    const script =
      'console.log(Object.values(require("eslint-plugin-jsdoc-integrity").rules).map((rule) => rule.meta.docs.url).join("\\n"))';
    const pages = succeed(project.root, process.execPath, "--input-type=commonjs", "--eval", script)
      .trim()
      .split("\n");
    const installed = pages.map((url) => fileURLToPath(url)).filter((file) => fs.existsSync(file));
    const written = fs.readdirSync(new URL("../../docs/rules", import.meta.url));
    expect(installed.map((file) => path.basename(file)).sort()).toEqual(written.sort());
  });

  // The caps are there to end a hang. They are far above what any of these takes.
  test.each(Object.keys(HOSTILE_COMMENTS))(
    "a comment of 1 MB ends under a cap on time and memory: %s",
    (name) => {
      project.write({
        "hostile.js": `${HOSTILE_COMMENTS[name](1_000_000)}\nfunction f(a) { work(); }\n/** {@link Gone} */\n`,
        "last.js": "export default ([{ messages }]) => messages.at(-1).message;",
      });
      const args = [
        "--max-old-space-size=1024",
        project.bin("eslint"),
        "--format",
        "./last.js",
        "hostile.js",
      ];
      expect(run(project.root, process.execPath, args, { timeout: 60_000 }).stdout).toContain("`Gone`");
    },
  );
});
