import { fork } from "node:child_process";
import { once } from "node:events";

async function startWorker(setup) {
  const child = fork(new URL("worker.js", import.meta.url), [JSON.stringify(setup)]);
  const onExit = () => {
    throw new Error(`The set-up ${JSON.stringify(setup)} has failed.`);
  };
  child.on("exit", onExit);
  await once(child, "message");
  return {
    async ask(task) {
      child.send(task);
      return (await once(child, "message"))[0];
    },
    stop: () => child.off("exit", onExit).kill(),
  };
}

/**
 * Starts a process for each set-up, and hands each task to all of them, one process at a time. A machine whose speed
 * drifts then treats them alike. For each set-up it gives the answers to the tasks.
 */
export async function takeTurns(setups, tasks) {
  const names = Object.keys(setups);
  const workers = [];
  for (const name of names) workers.push(await startWorker(setups[name]));
  const answers = names.map(() => []);
  for (const [round, task] of [["start"], ...tasks].entries()) {
    // Whoever comes first finds the caches of the processor and of the disk cold, so that place goes round.
    for (const step of names.keys()) {
      const index = (round + step) % names.length;
      const answer = await workers[index].ask(task);
      if (round > 0) answers[index].push(answer);
    }
  }
  for (const worker of workers) worker.stop();
  return Object.fromEntries(names.map((name, index) => [name, answers[index]]));
}
