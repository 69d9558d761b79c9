// One run in a fresh process: node measure.js <mode> <baseline> <addition> <root> <path>
import fs from "node:fs";
import path from "node:path";

import { ESLint } from "eslint";

import { ADDITIONS, BASELINES } from "./setups.js";

const WARM_UP_LINTS = 50;
const TIMED_LINTS = 100;

const [mode, baseline, addition, root, target] = process.argv.slice(2);
const eslint = new ESLint({
  cwd: root,
  overrideConfigFile: true,
  overrideConfig: [
    { linterOptions: { noInlineConfig: true } },
    ...(await BASELINES[baseline](root)),
    ...[await ADDITIONS[addition]()].flat(),
  ],
});

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function lintAll(files) {
  const fatal = (await eslint.lintFiles(files)).find(({ fatalErrorCount }) => fatalErrorCount > 0);
  if (fatal) throw new Error(`${fatal.filePath} does not parse. ${fatal.messages[0].message}`);
  return cpuMilliseconds();
}

/** Each gives milliseconds. */
const MODES = {
  folder: () => lintAll(target),
  /** As in a pull request, or in one of several threads. */
  quarter() {
    const folder = path.join(root, target);
    const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
    return lintAll(files.sort().flatMap((file, index) => (index % 4 === 0 ? path.join(folder, file) : [])));
  },
  async repeat() {
    const code = fs.readFileSync(target, "utf8");
    let start;
    for (let count = 0; count < WARM_UP_LINTS + TIMED_LINTS; count++) {
      if (count === WARM_UP_LINTS) start = cpuMilliseconds();
      await eslint.lintText(`${code}// ${count}\n`, { filePath: target });
    }
    return (cpuMilliseconds() - start) / TIMED_LINTS;
  },
  /** By the clock, since someone is waiting for it. */
  async first() {
    const start = performance.now();
    await eslint.lintFiles(target);
    return performance.now() - start;
  },
};

console.log(JSON.stringify({ time: await MODES[mode](), memory: process.resourceUsage().maxRSS / 1024 }));
