// One set-up in a process of its own. It lints what run.js sends, and answers with what it has used so far.
import fs from "node:fs";

import { ESLint } from "eslint";

import { ADDITIONS, BASELINES } from "./setups.js";

const { baseline, addition, root, ...options } = JSON.parse(process.argv[2]);

// The plugin takes a pause for a sign of an editor, so its clock stands still while the other processes have their turn.
const realNow = performance.now.bind(performance);
let waited = 0;
let waitingSince = realNow();
performance.now = () => realNow() - waited;

let eslint;
let edits = 0;

const TASKS = {
  async start() {
    const overrideConfig = [
      { linterOptions: { noInlineConfig: true } },
      ...(await BASELINES[baseline]()),
      ...[await ADDITIONS[addition](options)].flat(),
    ];
    eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });
  },
  async lint(files) {
    const fatal = (await eslint.lintFiles(files)).find(({ fatalErrorCount }) => fatalErrorCount > 0);
    if (fatal) throw new Error(`${fatal.filePath} does not parse. ${fatal.messages[0].message}`);
  },
  edit: (filePath) => eslint.lintText(`${fs.readFileSync(filePath, "utf8")}// ${edits++}\n`, { filePath }),
};

function answer(clock) {
  const { user, system } = process.cpuUsage();
  process.send({ cpu: (user + system) / 1000, clock, memory: process.resourceUsage().maxRSS / 1024 });
  waitingSince = realNow();
}

process.on("message", async ([task, input]) => {
  const start = realNow();
  waited += start - waitingSince;
  await TASKS[task](input);
  answer(realNow() - start);
});
answer(0);
