// npm run bench [-- part of a row's name]. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { addHistory } from "../corpus/fetching.js";
import { fetchPackage } from "../corpus/packages.js";
import { fetchProject } from "../ecosystem/projects.js";
import { withProject } from "../support/temporary-project.js";
import { workspaceOf } from "./workspace.js";

const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));
const HALF_A_YEAR_AGO = JSON.parse(
  fs.readFileSync(new URL("../history/bases.json", import.meta.url), "utf8"),
).webpack;
const ROUNDS = 3;
/** The peer is slow, and so far from the others that fewer runs do. */
const PEER_ROUNDS = 2;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const percent = (share) => `${Math.round(100 * share)}%`;

const spreadOf = (results) =>
  Math.max(...results.map(({ time }) => time)) - Math.min(...results.map(({ time }) => time));

/**
 * The setups take turns, so that a machine whose speed drifts treats them alike. Noise only adds time, so
 * the least counts. The spread is that between the slowest and the fastest run of one setup.
 */
function compare(mode, baseline, root, target, { hasPeer = false, ours: config = "ours", since } = {}) {
  const runs = { baseline: [], [config]: [], peer: [] };
  const env = { ...process.env, SINCE: since };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [addition, results] of Object.entries(runs)) {
      if (addition === "peer" && (!hasPeer || round >= PEER_ROUNDS)) continue;
      const args = [MEASURE, mode, baseline, addition, root, target];
      results.push(JSON.parse(execFileSync(process.execPath, args, { env })));
    }
  }
  const [none, ours, peer] = Object.values(runs).map((results) =>
    Math.min(...results.map(({ time }) => time)),
  );
  const [memory, ourMemory] = [runs.baseline, runs[config]].map((results) =>
    median(results.map((run) => run.memory)),
  );
  return {
    "baseline ms": Number(none.toPrecision(3)),
    "ours ms": Number(ours.toPrecision(3)),
    "we add": percent(ours / none - 1),
    spread: percent(Math.max(spreadOf(runs.baseline), spreadOf(runs[config])) / none),
    ...(hasPeer && {
      "peer adds": percent(peer / none - 1),
      "share of peer": percent((ours - none) / (peer - none)),
    }),
    ...(["folder", "quarter"].includes(mode) && {
      "baseline MB": Math.round(memory),
      "more memory": percent(ourMemory / memory - 1),
    }),
  };
}

const folder =
  (name, baseline, { mode = "folder", ours, target } = {}) =>
  () => {
    const { root, sources } = fetchPackage(name);
    return compare(mode, baseline, root, target ?? sources, { hasPeer: baseline === "js", ours });
  };
/** `no-removed-names` alone, on webpack's repository. */
const renames = (since) => () => {
  const project = fetchProject("webpack");
  addHistory(project, HALF_A_YEAR_AGO);
  return compare("folder", "js", project.root, "lib", { ours: "renames", since });
};
const repeat = (name, baseline, file) => () => {
  const { root } = fetchPackage(name);
  return compare("repeat", baseline, root, path.join(root, file));
};
const first = (size) => () =>
  withProject(workspaceOf(size), (root) => compare("first", "js", root, "packages/p0/main.js"));

const firstOf = (name, file) => () => compare("first", "js", fetchPackage(name).root, file);

const ROWS = {
  "three/src": folder("three", "js"),
  "webpack/lib": folder("webpack", "js"),
  "webpack/lib, every fourth file": folder("webpack", "js", { mode: "quarter" }),
  "puppeteer-core/src": folder("puppeteer-core", "ts"),
  "rxjs/src": folder("rxjs", "ts"),
  "rxjs/src with examples": folder("rxjs", "ts", { ours: "withExamples" }),
  "rxjs/src, typed": folder("rxjs", "typed", { target: "src/**/*.ts" }),
  "renames, nothing changed": renames("HEAD"),
  "renames, half a year changed": renames(HALF_A_YEAR_AGO),
  "repeat lint, types": repeat("webpack", "js", "lib/javascript/BasicEvaluatedExpression.js"),
  "repeat lint, dead link": repeat("three", "js", "src/materials/Material.js"),
  "repeat lint, TypeScript": repeat("puppeteer-core", "ts", "src/api/Frame.ts"),
  "first lint, three": firstOf("three", "src/objects/Mesh.js"),
  "first lint, three with a dead link": firstOf("three", "src/materials/Material.js"),
  "first lint, webpack": firstOf("webpack", "lib/javascript/BasicEvaluatedExpression.js"),
  "first lint, 500 files": first(500),
  "first lint, 5,000 files": first(5000),
};

console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}`);
const chosen = Object.entries(ROWS).filter(([name]) => name.includes(process.argv[2] ?? ""));
for (const [name, measure] of chosen) {
  const figures = Object.entries(measure()).map(([label, figure]) => `${label} ${figure}`);
  console.log(`${name}: ${figures.join(", ")}`);
}
