// Which commit no-removed-names compares with, in repositories as people have them.
import childProcess from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";

import plugin from "../../src/index.ts";
import { commit, git, leaveCi } from "../support/git.js";
import { createLinter } from "../support/linter.js";
import { createProject, removeProject, writeFiles } from "../support/temporary-project.js";
import { captureWarnings } from "../support/warnings.js";

const PAGE = "# Kiln\nCall `heatUp()`.\n";
const OLD = { "README.md": PAGE, "src/kiln.js": "export function heatUp() {}\n" };
const RENAME = { "src/kiln.js": "export function warmUp() {}\n" };

let warnings;
beforeEach(() => {
  leaveCi();
  warnings = captureWarnings();
});
afterEach(() => vi.unstubAllEnvs());

function folder() {
  const root = createProject({});
  onTestFinished(() => removeProject(root));
  return root;
}

function repository(files = OLD) {
  const root = folder();
  commit(root, files);
  return root;
}

/** A repository whose branch `topic` has committed the rename. */
function renamedOnBranch() {
  const root = repository();
  git(root, "switch", "--create", "topic");
  commit(root, RENAME);
  return root;
}

function cloneOf(origin, ...flags) {
  const root = path.join(folder(), "clone");
  git(origin, "clone", ...flags, pathToFileURL(origin).href, root);
  return root;
}

function countIn(cwd, options = {}, file = "README.md") {
  const { lint } = createLinter(plugin, { cwd, rules: { "no-removed-names": [options] } });
  return lint(fs.readFileSync(path.join(cwd, file), "utf8"), file).length;
}

test("an editor lives through a save, a commit, a switch of branch and a merge", () => {
  const root = repository();
  git(root, "switch", "--create", "topic");
  expect(countIn(root)).toBe(0);
  writeFiles(root, RENAME);
  expect(countIn(root)).toBe(1);
  commit(root);
  expect(countIn(root)).toBe(1);
  git(root, "switch", "main");
  expect(countIn(root)).toBe(0);
  git(root, "switch", "topic");
  expect(countIn(root)).toBe(1);
  git(root, "branch", "--force", "main", "topic");
  expect(countIn(root)).toBe(0);
  expect(warnings()).toEqual([]);
});

test("on the default branch, only what is not committed counts, unless `since` says otherwise", () => {
  const root = repository();
  git(root, "tag", "--annotate", "--message=One", "v1.0.0");
  writeFiles(root, RENAME);
  expect(countIn(root)).toBe(1);
  commit(root);
  expect(countIn(root)).toBe(0);
  expect(countIn(root, { since: "v1.0.0" })).toBe(1);
});

test("a detached HEAD has left the default branch too", () => {
  const root = renamedOnBranch();
  git(root, "switch", "--detach");
  expect(countIn(root)).toBe(1);
});

test("the default branch is the one that the remote names", () => {
  const origin = renamedOnBranch();
  git(origin, "branch", "--move", "main", "trunk");
  git(origin, "switch", "trunk");
  expect(countIn(cloneOf(origin, "--branch=topic"))).toBe(1);
});

test("the target of a pull request comes before the default branch", () => {
  const root = renamedOnBranch();
  git(root, "switch", "--create", "later");
  commit(root);
  vi.stubEnv("GITHUB_BASE_REF", "topic");
  expect(countIn(root)).toBe(0);
});

test("a worktree, whatever repository a commit hook points to", () => {
  const tree = path.join(folder(), "tree");
  git(repository(), "worktree", "add", tree);
  commit(tree, RENAME);
  vi.stubEnv("GIT_DIR", path.join(repository(), ".git"));
  expect(countIn(tree)).toBe(1);
});

test("a package below the root, with paths that git would quote", () => {
  const inner = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`gr[ö]ße "1"/${name}`, text]));
  const root = repository(inner({ ...OLD, "package.json": '{ "name": "kiln" }' }));
  writeFiles(root, inner(RENAME));
  expect(countIn(path.join(root, 'gr[ö]ße "1"'))).toBe(1);
});

test("a submodule has a history of its own", () => {
  const outer = repository({ "README.md": PAGE });
  git(outer, "submodule", "add", repository(), "inner");
  commit(outer);
  writeFiles(path.join(outer, "inner"), RENAME);
  expect(countIn(outer, {}, "inner/README.md")).toBe(1);
  expect(countIn(outer)).toBe(0);
});

test("converted line ends change no line", () => {
  const root = cloneOf(repository(), "--config=core.autocrlf=true");
  fs.appendFileSync(path.join(root, "README.md"), "`heatUp` is gone.\r\n");
  writeFiles(root, RENAME);
  expect(countIn(root)).toBe(1);
});

test("before the first commit nothing is removed", () => {
  const root = folder();
  writeFiles(root, { ...OLD, ...RENAME });
  git(root, "init");
  expect(countIn(root)).toBe(0);
  expect(warnings()).toEqual([]);
});

const withoutGit = () => {
  const root = renamedOnBranch();
  vi.stubEnv("PATH", folder());
  return root;
};
const withoutBlobs = () => {
  // The plugin remembers the blobs of the other tests.
  const origin = repository({ ...OLD, "src/kiln.js": `// Not fetched.\n${OLD["src/kiln.js"]}` });
  git(origin, "switch", "--create", "topic");
  commit(origin, RENAME);
  git(origin, "config", "uploadpack.allowFilter", "true");
  return cloneOf(origin, "--filter=blob:none");
};

test.each([
  ["no repository", () => createProject({ ...OLD, ...RENAME }), "is in no git repository"],
  ["no git", withoutGit, "git is not installed"],
  ["a shallow clone", () => cloneOf(renamedOnBranch(), "--depth=1"), "fetch-depth: 0"],
  ["a partial clone", withoutBlobs, 'without "--filter"'],
])("%s gives one warning and no report", (_, prepare, cure) => {
  const root = prepare();
  onTestFinished(() => removeProject(root));
  // As in the pull request of the branch.
  vi.stubEnv("GITHUB_BASE_REF", "main");
  expect([countIn(root), countIn(root, {}, "src/kiln.js")]).toEqual([0, 0]);
  expect(warnings()).toEqual([expect.stringContaining(cure)]);
});

test.each(["v9", "--output=written", "HEAD\nHEAD"])("the `since` %j ends the run", (since) => {
  const root = repository();
  expect(() => countIn(root, { since })).toThrow(/The option "since" is .* git knows no such commit/);
  expect(git(root, "status", "--porcelain")).toBe("");
});

test("git runs a few times, writes nothing, and starts no tool of the repository", () => {
  const root = renamedOnBranch();
  const marker = path.join(folder(), "started");
  for (const key of ["core.fsmonitor", "diff.external"]) git(root, "config", key, `touch ${marker}`);
  writeFiles(root, { "README.md": PAGE });
  const index = fs.readFileSync(path.join(root, ".git/index"));
  const spawn = vi.spyOn(childProcess, "spawnSync");
  syncBuiltinESMExports();
  onTestFinished(() => (spawn.mockRestore(), syncBuiltinESMExports()));
  for (let count = 0; count < 20; count++) expect(countIn(root)).toBe(1);
  expect(spawn.mock.calls.length).toBeGreaterThan(0);
  expect(spawn.mock.calls.length).toBeLessThanOrEqual(6);
  expect(fs.readFileSync(path.join(root, ".git/index"))).toEqual(index);
  expect(fs.existsSync(marker)).toBe(false);
});
