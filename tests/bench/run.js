// npm run bench -- [part of a row's name] [--against <commit>] [--no-peer]. docs/performance.md has the method.
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";

import { addHistory, fetchSources } from "../corpus/fetching.js";
import { fetchPackage } from "../corpus/packages.js";
import { PROJECTS } from "../ecosystem/projects.js";
import { createProject, removeProject } from "../support/temporary-project.js";
import { buildOf, CHECKOUT } from "./builds.js";
import { takeTurns } from "./turns.js";
import { workspaceOf } from "./workspace.js";

const FILES_IN_A_TURN = 3;
const WARM_UP_EDITS = 50;
const TIMED_EDITS = 100;
const FIRST_LINTS = 5;
/** Between these two commits of webpack, 20 files of `lib` have changed. */
const USUAL_CHANGE = {
  base: "2890bbce95c3832e4e3b21419e9438a8285bbd9d",
  commit: "7ee3190711d9caf5cfbe92cf231a6117846fca9c",
};

const { values: flags, positionals: parts } = parseArgs({
  allowPositionals: true,
  options: { against: { type: "string", multiple: true, default: [] }, "no-peer": { type: "boolean" } },
});
const BUILDS = {
  ours: CHECKOUT,
  ...Object.fromEntries(flags.against.map((revision) => [revision, buildOf(revision)])),
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const percent = (share) => `${Math.round(100 * share)}%`;

/** The second baseline shows what noise is left. */
function setupsFor(root, baseline, { addition = "recommended", hasPeer = false, since } = {}) {
  const setup = (more) => ({ root, baseline, addition: "nothing", ...more });
  return {
    baseline: setup(),
    twin: setup(),
    ...Object.fromEntries(
      Object.entries(BUILDS).map(([name, build]) => [name, setup({ addition, build, since })]),
    ),
    ...(hasPeer && !flags["no-peer"] && { peer: setup({ addition: "peer" }) }),
  };
}

/** `figureOf` gives the figure of a set-up by its name. */
function describe(names, figureOf, unit) {
  const [first, second] = [figureOf("baseline"), figureOf("twin")];
  const mean = (first + second) / 2;
  const added = (name) => figureOf(name) / mean - 1;
  const others = names
    .slice(2)
    .map((name) => `${name} adds ${percent(added(name))} (${Math.round(figureOf(name))} ${unit})`);
  const share = names.includes("peer") ? [`${percent(added("ours") / added("peer"))} of the peer's`] : [];
  return [
    `baseline ${Math.round(mean)} ${unit} ±${percent(Math.abs(first - mean) / mean)}`,
    ...others,
    ...share,
  ].join(", ");
}

async function wholeRun(setups, files) {
  const turns = Array.from({ length: Math.ceil(files.length / FILES_IN_A_TURN) }, (_, turn) => [
    "lint",
    files.slice(turn * FILES_IN_A_TURN, (turn + 1) * FILES_IN_A_TURN),
  ]);
  const answers = await takeTurns(setups, turns);
  const names = Object.keys(setups);
  const memory = describe(
    names.filter((name) => name !== "peer"),
    (name) => answers[name].at(-1).memory,
    "MB",
  );
  return `${describe(names, (name) => answers[name].at(-1).cpu, "ms")}\n    memory: ${memory}`;
}

async function edits(setups, file) {
  const answers = await takeTurns(setups, Array(WARM_UP_EDITS + TIMED_EDITS).fill(["edit", file]));
  return describe(
    Object.keys(setups),
    (name) => (answers[name].at(-1).cpu - answers[name][WARM_UP_EDITS - 1].cpu) / TIMED_EDITS,
    "ms",
  );
}

/** By the clock, since someone is waiting for it. */
async function firstLint(setups, file) {
  const rounds = [];
  while (rounds.length < FIRST_LINTS) rounds.push(await takeTurns(setups, [["lint", [file]]]));
  return describe(
    Object.keys(setups),
    (name) => median(rounds.map((answers) => answers[name][0].clock)),
    "ms",
  );
}

const whole =
  (name, baseline, { every = 1, ...options } = { hasPeer: true }) =>
  () => {
    const { root, files } = fetchPackage(name);
    return wholeRun(
      setupsFor(root, baseline, options),
      files.filter((_, index) => index % every === 0),
    );
  };
const renames = (since) => () => {
  const origin = { ...PROJECTS.webpack, commit: USUAL_CHANGE.commit };
  const project = { ...origin, ...fetchSources(origin) };
  addHistory(project, USUAL_CHANGE.base);
  return wholeRun(setupsFor(project.root, "js", { addition: "renames", since }), project.files);
};
const inEditor = (measure, name, baseline, file) => () => {
  const { root } = fetchPackage(name);
  return measure(setupsFor(root, baseline), path.join(root, file));
};
const inWorkspace = (size) => async () => {
  const root = createProject(workspaceOf(size));
  try {
    return await firstLint(setupsFor(root, "js"), "packages/p0/main.js");
  } finally {
    removeProject(root);
  }
};

const ROWS = {
  "three/src": whole("three", "js"),
  "webpack/lib, every fourth file": whole("webpack", "js", { every: 4, hasPeer: true }),
  "webpack/lib, all": whole("webpack", "js"),
  "mongodb/src": whole("mongodb", "ts"),
  "fabric/src": whole("fabric", "ts"),
  "rxjs/src with examples": whole("rxjs", "ts", { addition: "withExamples" }),
  "renames, nothing changed": renames("HEAD"),
  "renames, 20 files changed": renames(USUAL_CHANGE.base),
  "edit, webpack": inEditor(edits, "webpack", "js", "lib/javascript/BasicEvaluatedExpression.js"),
  "edit, three with a dead link": inEditor(edits, "three", "js", "src/materials/Material.js"),
  "first lint, three": inEditor(firstLint, "three", "js", "src/objects/Mesh.js"),
  "first lint, three with a dead link": inEditor(firstLint, "three", "js", "src/materials/Material.js"),
  "first lint, webpack": inEditor(firstLint, "webpack", "js", "lib/javascript/BasicEvaluatedExpression.js"),
  "first lint, 5,000 files with a dead link": inWorkspace(5000),
};

console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}`);
for (const [name, measure] of Object.entries(ROWS)) {
  if (parts.length === 0 || parts.some((part) => name.includes(part))) {
    console.log(`${name}: ${await measure()}`);
  }
}
