import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

import { globSync } from "tinyglobby";

// Outside the checkout, so that its `node_modules` and ignore files have no say.
export const CACHE = path.join(fs.realpathSync(os.tmpdir()), "jsdoc-integrity-corpus");

/** Tests, fixtures, bundles and other people's code say little about how a project writes its comments. */
const NOT_SOURCES = [
  "**/{dist,ThirdParty,third_party,vendor,test,tests,__tests__,testdata,fixtures}/**",
  "**/*{.test,_test,.test-d,.spec,.min}.*",
  "**/test.*",
];

function unpackPackage(spec, scratch) {
  const tarball = execFileSync("npm", ["pack", spec, "--silent"], { cwd: scratch, encoding: "utf8" }).trim();
  execFileSync("tar", ["-xzf", tarball], { cwd: scratch });
  return path.join(scratch, "package");
}

/** `ECOSYSTEM_MIRROR` names a folder of clones, each called `owner+name`, that stands in for the network. */
export function mirrorOf(repository) {
  const folder = process.env.ECOSYSTEM_MIRROR;
  return folder && path.resolve(folder, repository.replace("/", "+"));
}

const addressOf = (repository) => `https://github.com/${repository}.git`;

export const gitIn = (folder, ...args) =>
  execFileSync("git", ["-C", folder, "-c", "core.quotePath=false", ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    stdio: "pipe",
  });

/** Turns a fetched tree into a repository whose `HEAD` is its commit, and that also has the commit `base`. */
export function addHistory({ root, repository, commit }, base) {
  gitIn(root, "init", "--quiet");
  const mirror = mirrorOf(repository);
  if (mirror) {
    const objects = gitIn(mirror, "rev-parse", "--path-format=absolute", "--git-path", "objects");
    fs.writeFileSync(path.join(root, ".git/objects/info/alternates"), objects);
  } else gitIn(root, "fetch", "--quiet", "--depth=1", addressOf(repository), commit, base);
  fs.writeFileSync(path.join(root, ".git/HEAD"), `${commit}\n`);
  spawnSync("git", ["-C", root, "update-index", "-q", "--refresh"]);
}

function checkOutRepository(repository, commit, scratch) {
  const mirror = mirrorOf(repository);
  const clone = mirror || path.join(scratch, "clone");
  if (!mirror) {
    execFileSync("git", ["init", "--quiet", "--bare", clone]);
    gitIn(clone, "fetch", "--quiet", "--depth=1", addressOf(repository), commit);
  }
  const tree = path.join(scratch, "tree");
  // The plugin looks for ignore files up to the top of a repository, and for committed files in its index.
  fs.mkdirSync(path.join(tree, ".git"), { recursive: true });
  const git = ["-C", clone, `--work-tree=${tree}`];
  const env = { ...process.env, GIT_INDEX_FILE: path.join(tree, ".git", "index") };
  execFileSync("git", [...git, "read-tree", commit], { env });
  // A local copy may lack large files. Git then writes all the others, and fails.
  const { status, stderr } = spawnSync("git", [...git, "checkout-index", "--all"], { env, encoding: "utf8" });
  if (status !== 0 && !mirror) throw new Error(stderr);
  return tree;
}

/**
 * Fetches an npm package (`spec`) or a commit of a GitHub repository once, and lists the scripts under its
 * `sources`. Nothing of it is installed or run.
 */
export function fetchSources({ spec, repository, commit, sources }) {
  const root = path.join(CACHE, (spec ?? `${repository}@${commit.slice(0, 10)}`).replace("/", "+"));
  if (!fs.existsSync(root)) {
    fs.mkdirSync(CACHE, { recursive: true });
    const scratch = fs.mkdtempSync(path.join(CACHE, "download-"));
    try {
      fs.renameSync(
        spec ? unpackPackage(spec, scratch) : checkOutRepository(repository, commit, scratch),
        root,
      );
    } finally {
      fs.rmSync(scratch, { recursive: true });
    }
  }
  const ignore = [...NOT_SOURCES, "**/*.d.{ts,mts,cts}"];
  const files = globSync(`${sources}/**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}`, {
    cwd: root,
    absolute: true,
    ignore,
  });
  return { root, files: files.sort() };
}

/** The Markdown and MDX files of fetched sources. */
export function documentsOf({ root }) {
  const ignore = [...NOT_SOURCES, "**/node_modules/**"];
  return globSync("**/*.{md,mdx}", { cwd: root, absolute: true, ignore }).sort();
}

/** Runs `action` on a copy of fetched sources that it may write to. */
export function withCopyOf({ root, files, ...rest }, action) {
  const copy = fs.mkdtempSync(path.join(CACHE, "copy-"));
  try {
    fs.cpSync(root, copy, { recursive: true, verbatimSymlinks: true });
    return action({
      ...rest,
      root: copy,
      files: files.map((file) => path.join(copy, path.relative(root, file))),
    });
  } finally {
    fs.rmSync(copy, { recursive: true });
  }
}
