import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { CACHE, gitIn } from "../corpus/fetching.js";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/** Builds another commit of the plugin once, with the dependencies that are installed, and gives its folder. */
export function buildOf(revision) {
  const commit = gitIn(CHECKOUT, "rev-parse", "--verify", `${revision}^{commit}`).trim();
  const folder = path.join(CACHE, `build@${commit}`);
  if (fs.existsSync(path.join(folder, "dist/index.js"))) return folder;
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-xC", folder], {
    input: execFileSync("git", ["-C", CHECKOUT, "archive", commit], { maxBuffer: 2 ** 28 }),
  });
  fs.symlinkSync(path.join(CHECKOUT, "node_modules"), path.join(folder, "node_modules"));
  execFileSync(path.join(CHECKOUT, "node_modules/.bin/rolldown"), ["--config"], { cwd: folder });
  return folder;
}
