// npm run bench [-- packages editor scaling]. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { fetchPackage } from "../corpus/packages.js";
import { withProject } from "../support/temporary-project.js";
import { GENERATED } from "./generated-projects.js";
import { mean, median } from "./statistics.js";
import { runInTurns } from "./turns.js";

const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));
const OUR_SETUPS = ["none", "empty rule", "recommended"];
const PACKAGE_SECONDS = 60;
const EDITOR_SECONDS = 20;
const RUNS_ALONE = 7;
/** Of about 1,000 lines: one without links, one with good links, and one with a dead link. */
const OPEN_FILES = [
  ["webpack", "lib/javascript/BasicEvaluatedExpression.js", "typing"],
  ["three", "src/animation/AnimationAction.js", "typing"],
  ["three", "src/materials/Material.js", "typing"],
  ["three", "src/materials/Material.js", "unchanged"],
];
/** V8 is still compiling during the first, and has settled by the second. */
const LINT_WINDOWS = [
  [20, 120],
  [200, 500],
];

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const ms = (milliseconds) => `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;

function measureInTurns(mode, setups, root, target, seconds) {
  return runInTurns(
    setups.map((setup) => [MEASURE, mode, setup, root, target]),
    seconds,
  );
}

/** For figures that pauses would distort: V8 sizes its heap by the clock, and ESLint times rules by it. */
function measureAlone(...args) {
  return median(
    Array.from({ length: RUNS_ALONE }, () => Number(execFileSync(process.execPath, [MEASURE, ...args]))),
  );
}

async function packageRows(name) {
  const { spec, root, sources } = fetchPackage(name);
  const setups = [...OUR_SETUPS, "eslint-plugin-jsdoc"];
  const runs = await measureInTurns("folder", setups, root, sources, PACKAGE_SECONDS);
  const times = runs.map((marks) => mean(marks.map(({ done }) => done)));
  const peaks = OUR_SETUPS.map((setup) => measureAlone("peakMemory", setup, root, sources));
  const [none, theirs] = [times[0], times.at(-1)];
  return times.map((time, index) => ({
    input: `${spec}/${sources}`,
    setup: setups[index],
    time: ms(time),
    added: percent(time / none - 1),
    "of what they add": percent((time - none) / (theirs - none)),
    ...(peaks[index] && {
      "peak MB": Math.round(peaks[index]),
      "more memory": percent(peaks[index] / peaks[0] - 1),
    }),
  }));
}

async function editorRows([name, file, mode]) {
  const { root } = fetchPackage(name);
  const runs = await measureInTurns(mode, OUR_SETUPS, root, path.join(root, file), EDITOR_SECONDS);
  return LINT_WINDOWS.map(([from, to]) => {
    const [none, empty, ours] = runs.map((all) =>
      mean(all.map((marks) => (marks[to] - marks[from]) / (to - from))),
    );
    return {
      input: path.basename(file),
      mode,
      lints: `${from + 1} to ${to}`,
      none: ms(none),
      "empty rule adds": percent(empty / none - 1),
      "recommended adds": percent(ours / none - 1),
    };
  });
}

function scalingRow([input, { size, files }]) {
  const [small, large] = [size, 10 * size].map((count) =>
    withProject(files(count), (root) => measureAlone("timeInRules", "recommended", root, ".")),
  );
  return {
    input,
    size,
    "in rules": ms(small),
    "at ten times the size": ms(large),
    factor: (large / small).toFixed(1),
  };
}

const SECTIONS = {
  packages: { inputs: ["webpack", "three"], rowsOf: packageRows },
  editor: { inputs: OPEN_FILES, rowsOf: editorRows },
  scaling: { inputs: Object.entries(GENERATED), rowsOf: scalingRow },
};

console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)) {
  const { inputs, rowsOf } = SECTIONS[name];
  const rows = [];
  for (const input of inputs) rows.push(await rowsOf(input));
  console.table(rows.flat());
}
