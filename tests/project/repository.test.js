import fs from "node:fs";
import path from "node:path";

import { describe, expect, test } from "vitest";

import { pathsInIndex } from "../../src/project/disk/git-index.js";
import { commit, git } from "../support/git.js";
import { createLinkFinder } from "../support/links.js";
import { withProject, writeFiles } from "../support/temporary-project.js";
import { captureWarnings } from "../support/warnings.js";

const MANY = Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`a/${"b".repeat(n + 1)}.js`, ""]));

describe("the index lists what git does", () => {
  const changeAfterSplit = (root) => {
    git(root, "config", "splitIndex.maxPercentChange", "100");
    git(root, "update-index", "--split-index");
    git(root, "rm", "--cached", "a/bb.js", `a/${"b".repeat(140)}.js`);
    writeFiles(root, { "a/b.js": "1;", "late.js": "" });
    git(root, "add", "a/b.js", "late.js");
  };
  test.each([
    ["version 2", () => {}],
    ["version 3", (root) => git(root, "update-index", "--skip-worktree", "a/bb.js")],
    ["version 4", (root) => git(root, "update-index", "--index-version=4")],
    ["a split index", changeAfterSplit],
    ["SHA-256", () => {}, 32],
  ])("%s", (_, prepare, hashBytes = 20) => {
    withProject({ ...MANY, "größe/a b.js": "" }, (root) => {
      if (hashBytes === 32) git(root, "init", "--object-format=sha256");
      commit(root);
      prepare(root);
      const read = (name) =>
        pathsInIndex(fs.readFileSync(path.join(root, ".git", name)), hashBytes, (hash) =>
          read(`sharedindex.${hash}`),
        );
      expect(read("index").sort()).toEqual(git(root, "ls-files", "-z").split("\0").filter(Boolean).sort());
    });
  });
});

describe("an old build is told from committed files", () => {
  const SOURCES = {
    "package.json": '{ "name": "demo" }',
    ".gitignore": "*.d.ts\nlogs",
    "door.js": "export class Door { open() {} }",
    "logs/sink.js": "export class Sink {}",
  };
  const OLD_BUILD = {
    "door.d.ts": "export class Door { shut(): void }",
    "logs/cache.js": "export class Cache2 {}",
  };
  const CODE =
    'import { Door } from "./door.js";\n/** {@link Door#open} {@link Door#shut} {@link Sink} {@link Cache2} */';

  function commitSources(root) {
    commit(root, SOURCES);
    git(root, "add", "--force", "logs/sink.js");
    commit(root);
  }

  test.each([
    ["in a plain clone", (root) => root],
    ["with index version 4", (root) => (git(root, "update-index", "--index-version=4"), root)],
    ["in a worktree", (root) => (git(root, "worktree", "add", "tree"), path.join(root, "tree"))],
    [
      "in a submodule",
      (root) => {
        const outer = path.join(root, "outer");
        commit(outer, { ".gitignore": "*.js" });
        git(outer, "submodule", "add", root, "inner");
        return path.join(outer, "inner");
      },
    ],
  ])("%s", (_, prepare) => {
    withProject({}, (root) => {
      commitSources(root);
      const tree = prepare(root);
      writeFiles(tree, OLD_BUILD);
      expect(createLinkFinder(tree)(CODE)).toEqual(["shut", "Cache2"]);
    });
  });

  test("by `info/exclude` too", () => {
    withProject({}, (root) => {
      commit(root, { ...SOURCES, ".gitignore": "" });
      writeFiles(root, { ...OLD_BUILD, ".git/info/exclude": SOURCES[".gitignore"] });
      expect(createLinkFinder(root)(CODE)).toEqual(["shut", "Cache2"]);
    });
  });

  test("or else nothing is reported, and the user hears why", () => {
    const warnings = captureWarnings();
    withProject({}, (root) => {
      commitSources(root);
      writeFiles(root, { ...OLD_BUILD, ".git/index": "DIRC\0\0\0\x09" });
      expect(createLinkFinder(root)(CODE)).toEqual([]);
    });
    expect(warnings()).toEqual([expect.stringContaining("index cannot be read")]);
  });
});
