import { execFileSync } from "node:child_process";

import { vi } from "vitest";

import { writeFiles } from "./temporary-project.js";

const SETTINGS = [
  "user.name=Test",
  "user.email=test@example.invalid",
  "init.defaultBranch=main",
  "protocol.file.allow=always",
  "commit.gpgsign=false",
];

export const git = (cwd, ...args) =>
  execFileSync("git", [...SETTINGS.flatMap((setting) => ["-c", setting]), ...args], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();

/** Writes some files, and commits all that git does not ignore. The folder becomes a repository if it is none. */
export function commit(root, files = {}) {
  writeFiles(root, files);
  git(root, "init");
  git(root, "add", "--all");
  git(root, "commit", "--allow-empty", "--message=Change");
}

/** The tests may themselves run in CI, whose commits and branches are not those of their repositories. */
export function leaveCi() {
  for (const name of Object.keys(process.env)) {
    if (/^(?:CI|GITHUB|GITLAB|TF_BUILD|JENKINS)|_BRANCH|TARGET/.test(name)) vi.stubEnv(name, "");
  }
}
