import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

import { globSync } from "tinyglobby";

import { fetchSources } from "../corpus/fetching.js";

/** Without scripts, and without the `.npmrc` of the project, nothing of it runs or chooses a server. */
export function install(root) {
  fs.rmSync(path.join(root, ".npmrc"), { force: true });
  const flags = ["--ignore-scripts", "--force", "--allow-git=none", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags, "--loglevel=error"], {
    cwd: root,
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/** A copy of a project with the dependencies of its lockfile. It is made once. */
function installedCopyOf(project) {
  const root = `${project.root}-installed`;
  if (!fs.existsSync(root)) {
    const scratch = `${root}-unfinished`;
    fs.rmSync(scratch, { recursive: true, force: true });
    fs.cpSync(project.root, scratch, { recursive: true, verbatimSymlinks: true });
    install(scratch);
    fs.renameSync(scratch, root);
  }
  const files = project.files.map((file) => path.join(root, path.relative(project.root, file)));
  return { ...project, root, files };
}

/** What an earlier release holds and the repository lacks, as pairs of a file and its place in the project. */
function oldBuildOf({ root, oldBuild = [] }) {
  return oldBuild.flatMap(({ spec, folder, files }) => {
    const release = fetchSources({ spec, sources: "." }).root;
    const built = globSync(files, { cwd: release }).filter(
      (file) => !fs.existsSync(path.join(root, folder, file)),
    );
    if (built.length === 0) throw new Error(`${spec} has no built file that matches ${files}.`);
    return built.map((file) => [path.join(release, file), path.join(folder, file)]);
  });
}

/** The project as people have it on disk: `fetched` as it is, `installed`, or installed and `built` long ago. */
export function setUp(project, setup) {
  if (setup === "fetched") return project;
  const copy = installedCopyOf(project);
  for (const [file, place] of oldBuildOf(project)) {
    if (setup === "built") fs.cpSync(file, path.join(copy.root, place));
    else fs.rmSync(path.join(copy.root, place), { force: true });
  }
  return copy;
}

/** The reports of `before` that `after` lacks. */
export function missingFrom(after, before) {
  const keyOf = ({ file, range, message }) => [file, range, message].join();
  const kept = new Set(after.map(keyOf));
  return before.filter((report) => !kept.has(keyOf(report)));
}
