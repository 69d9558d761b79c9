// Which commit no-removed-names compares with, in repositories as people have them.
import childProcess from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";

import plugin from "../../../src/index.ts";
import { commit, git, leaveCi } from "../../support/git.js";
import { createLinter } from "../../support/linter.js";
import { createProject, removeProject, writeFiles } from "../../support/temporary-project.js";
import { captureWarnings } from "../../support/warnings.js";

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

function onGitHub(name, event) {
  const file = path.join(folder(), "event.json");
  fs.writeFileSync(file, JSON.stringify({ repository: { default_branch: "main" }, ...event }));
  const variables = { GITHUB_ACTIONS: "true", GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file };
  for (const [key, value] of Object.entries(variables)) vi.stubEnv(key, value);
}

/** A repository whose default branch has committed the rename, and the commit before that. */
function renamedOnMain() {
  const root = repository();
  const before = git(root, "rev-parse", "HEAD");
  commit(root, RENAME);
  return { root, before };
}

test("a push to the default branch is compared with the commit before it, on GitHub", () => {
  const { root, before } = renamedOnMain();
  commit(root);
  onGitHub("push", { ref: "refs/heads/main", before });
  expect(countIn(root)).toBe(1);
  expect(warnings()).toEqual([]);
  expect(countIn(cloneOf(root, "--depth=2"))).toBe(0);
  expect(warnings()).toEqual([expect.stringContaining(`lacks the commit ${before}`)]);
});

test("and on GitLab", () => {
  const { root, before } = renamedOnMain();
  const variables = { CI_DEFAULT_BRANCH: "main", CI_COMMIT_BRANCH: "main", CI_COMMIT_BEFORE_SHA: before };
  for (const [key, value] of Object.entries(variables)) vi.stubEnv(key, value);
  expect(countIn(cloneOf(root, "--depth=2"))).toBe(1);
});

test("a merge request on GitLab needs no target branch", () => {
  const root = renamedOnBranch();
  vi.stubEnv("CI_MERGE_REQUEST_TARGET_BRANCH_NAME", "main");
  vi.stubEnv("CI_MERGE_REQUEST_DIFF_BASE_SHA", git(root, "rev-parse", "main"));
  expect(countIn(cloneOf(root, "--depth=2"))).toBe(1);
});

test("the merge commit of a pull request needs a depth of two", () => {
  const origin = renamedOnBranch();
  commit(origin);
  const sha = git(origin, "rev-parse", "topic");
  git(origin, "switch", "--create", "trial", "main");
  git(origin, "merge", "--no-ff", "--message=Merge", "topic");
  onGitHub("pull_request", { pull_request: { head: { sha }, base: { ref: "main" } } });
  expect(countIn(cloneOf(origin, "--depth=2"))).toBe(1);
  expect(warnings()).toEqual([]);
});

test("a branch that ends in a merge of its own is no such commit", () => {
  const root = renamedOnBranch();
  git(root, "switch", "main");
  commit(root);
  git(root, "switch", "topic");
  git(root, "merge", "--message=Merge", "main");
  onGitHub("pull_request", {
    pull_request: { head: { sha: git(root, "rev-parse", "HEAD") }, base: { ref: "main" } },
  });
  expect(countIn(root)).toBe(1);
});

test("GitHub's event names the default branch, and the base of a merge queue", () => {
  const root = renamedOnBranch();
  git(root, "branch", "--move", "main", "trunk");
  onGitHub("push", { ref: "refs/heads/topic", repository: { default_branch: "trunk" } });
  expect(countIn(root)).toBe(1);
  onGitHub("merge_group", { merge_group: { base_sha: git(root, "rev-parse", "topic") } });
  commit(root);
  expect(countIn(root)).toBe(0);
  expect(warnings()).toEqual([]);
});

test("falling back to HEAD warns in CI, and ends the run if a base is required", () => {
  const { root } = renamedOnMain();
  expect(countIn(root, { requireBase: true })).toBe(0);
  vi.stubEnv("CI", "true");
  commit(root);
  expect(countIn(root)).toBe(0);
  expect(warnings()).toEqual([expect.stringContaining("checks only what is not committed")]);
  expect(() => countIn(root, { requireBase: true })).toThrow(/"requireBase" is set, but CI does not say/);
});

test("a merge in progress is not blamed for what the default branch did", () => {
  const { root, before } = renamedOnMain();
  git(root, "switch", "--create", "topic", before);
  commit(root);
  git(root, "merge", "--no-commit", "--no-ff", "main");
  expect(countIn(root)).toBe(0);
});

test.each([
  ["is gone", (root) => git(root, "update-ref", "-d", "refs/remotes/origin/master")],
  ["was left behind", () => {}],
])("the branch that origin/HEAD names %s", (_, prune) => {
  const { root: origin, before } = renamedOnMain();
  const root = cloneOf(origin);
  git(root, "update-ref", "refs/remotes/origin/master", before);
  git(root, "symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/master");
  prune(root);
  expect(countIn(root)).toBe(0);
});

test("a file outside a sparse checkout is not gone, and keeps its names alive", () => {
  const root = repository({ ...OLD, "far/a.js": "kiln.heatUp();\n" });
  git(root, "sparse-checkout", "set", "src");
  writeFiles(root, RENAME);
  expect(countIn(root)).toBe(0);
  git(root, "sparse-checkout", "disable");
  writeFiles(root, { "far/a.js": "" });
  expect(countIn(root)).toBe(1);
});

test("the files of a folder that is now an absent submodule are not gone", () => {
  const origin = repository();
  git(origin, "switch", "--create", "topic");
  git(origin, "rm", "-r", "src");
  git(origin, "submodule", "add", repository({ "kiln.js": OLD["src/kiln.js"] }), "src");
  commit(origin);
  expect(countIn(cloneOf(origin), { since: "origin/main" })).toBe(0);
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
const withGitThat = (script) => () => {
  const [root, bin] = [renamedOnBranch(), folder()];
  fs.writeFileSync(path.join(bin, "git"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  vi.stubEnv("PATH", bin);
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
  ["a git that always fails", withGitThat("exit 1"), "git failed"],
  [
    "a git that refuses",
    withGitThat("echo 'fatal: dubious ownership\nAdd it.' >&2; exit 128"),
    "git says: fatal: dubious ownership Add it.",
  ],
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

test("git runs a few times for all packages, writes nothing, and starts no tool of the repository", () => {
  const packages = Array.from({ length: 20 }, (_, index) => `packages/p${index}`);
  const root = repository({
    ...OLD,
    ...Object.fromEntries(
      packages.flatMap((name) => [
        [`${name}/package.json`, '{ "name": "a" }'],
        [`${name}/a.js`, ""],
      ]),
    ),
  });
  git(root, "switch", "--create", "topic");
  commit(root, RENAME);
  const marker = path.join(folder(), "started");
  for (const key of ["core.fsmonitor", "diff.external"]) git(root, "config", key, `touch ${marker}`);
  writeFiles(root, { "README.md": PAGE });
  const index = fs.readFileSync(path.join(root, ".git/index"));
  const spawn = vi.spyOn(childProcess, "spawnSync");
  syncBuiltinESMExports();
  onTestFinished(() => (spawn.mockRestore(), syncBuiltinESMExports()));
  for (let count = 0; count < 20; count++) expect(countIn(root)).toBe(1);
  for (const name of packages) expect(countIn(root, {}, `${name}/a.js`)).toBe(0);
  expect(spawn.mock.calls.length).toBeGreaterThan(0);
  expect(spawn.mock.calls.length).toBeLessThanOrEqual(6);
  expect(fs.readFileSync(path.join(root, ".git/index"))).toEqual(index);
  expect(fs.existsSync(marker)).toBe(false);
});
