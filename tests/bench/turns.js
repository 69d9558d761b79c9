import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

const TURN_MILLISECONDS = 40;

/** A Node process whose clock runs only during its turns. Each line that it prints marks a time. */
class Run {
  time = 0;
  marks = {};
  isDone = false;
  #child;
  #closed;
  #turnStart;

  constructor(args) {
    this.#child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
    createInterface(this.#child.stdout).on("line", (mark) => {
      this.marks[mark] = this.time + (this.#turnStart ? performance.now() - this.#turnStart : 0);
    });
    this.#closed = once(this.#child, "close").then(([status]) => {
      if (status !== 0) throw new Error(`node ${args.join(" ")} failed.`);
      this.isDone = true;
    });
  }

  async takeTurn() {
    this.#turnStart = performance.now();
    this.#child.kill("SIGCONT");
    await Promise.race([sleep(TURN_MILLISECONDS), this.#closed]);
    this.#child.kill("SIGSTOP");
    this.time += performance.now() - this.#turnStart;
    this.#turnStart = undefined;
  }
}

/**
 * Repeats each command until it has run for `seconds`, and returns the marks of its runs. The speed of
 * a virtual machine drifts from second to second, so the commands take short turns and drift alike.
 */
export async function runInTurns(commands, seconds) {
  const players = commands.map((args) => ({ args, finished: [], current: undefined }));
  const hasTimeLeft = ({ finished }) => finished.reduce((sum, { time }) => sum + time, 0) < 1000 * seconds;
  while (players.some(hasTimeLeft)) {
    for (const player of players.filter(hasTimeLeft)) {
      const run = (player.current ??= new Run(player.args));
      await run.takeTurn();
      if (!run.isDone) continue;
      player.finished.push(run);
      player.current = undefined;
    }
  }
  return players.map(({ finished }) => finished.map(({ marks }) => marks));
}
