import { LRUCache } from "lru-cache";

import { isPageFile } from "../declarations/file-names.js";
import { LIMITS } from "../limits.js";
import { overlayText } from "./disk/files.js";
import { Snapshot } from "./disk/snapshot.js";
import { outlineOf } from "./outline/index.js";
import { Projects } from "./projects.js";

/** Checking this many paths for changes is cheap enough to do for every file of a batch run. */
const MAX_PATHS_IN_A_BATCH = 200;
/** Checking this many is cheap enough to do at every keystroke. */
const MAX_PATHS_IN_AN_EDITOR = 2000;
/** More new files than this in a row, without a pause, are taken for a batch run. */
const MAX_FILES_IN_AN_EDITOR = 10;
/** Neither a batch run nor a run of keystrokes pauses this long, but a person who turns to another file does. */
const PAUSE_MILLISECONDS = 500;
/** Repeated lints that never pause still check the disk this often. */
const MAX_STALE_MILLISECONDS = 5000;

/**
 * What the lints of one working directory share: a snapshot of the disk, and the projects that were worked out
 * from it. When the snapshot turns out to be stale, the projects are dropped and made again on demand.
 *
 * An editor must see every change, but a batch run cannot check every path again for every file. ESLint does not
 * say which of the two is running, so the session tells by how the lints arrive.
 */
class Session {
  #snapshot = new Snapshot();
  #projects: Projects;
  #lastLintAt = -Infinity;
  #lastCheckAt = -Infinity;
  #newFilesSincePause = 0;
  readonly #linted = new Set<string>();

  constructor(private readonly cwd: string) {
    this.#projects = new Projects(cwd);
  }

  get hasFixedTexts(): boolean {
    return this.#snapshot.overlays.size > 0;
  }

  /** The projects, as a file that is about to be linted is to see them. */
  open(file: string): Projects {
    const now = performance.now();
    const idleFor = now - this.#lastLintAt;
    if (idleFor >= PAUSE_MILLISECONDS) this.#newFilesSincePause = 0;
    if (!this.#linted.has(file)) this.#newFilesSincePause++;
    // A run of `--fix` is over by now. If it wrote nothing, its texts must not outlive it.
    if (idleFor >= MAX_STALE_MILLISECONDS) {
      for (const fixed of this.#snapshot.overlays.keys()) {
        if (fixed !== file) this.setFixedText(fixed, undefined);
      }
    }
    if (idleFor >= PAUSE_MILLISECONDS || this.#canAffordCheck(file, now)) this.#checkDisk();

    Snapshot.current = this.#snapshot;
    this.#linted.add(file);
    this.#lastLintAt = performance.now();
    // This runs when the lint is over, so that a slow lint is not taken for a pause.
    queueMicrotask(() => {
      this.#lastLintAt = performance.now();
    });
    return this.#projects;
  }

  /** Lets other files see the text that `--fix` is going to write to a file, or with `undefined` the disk again. */
  setFixedText(file: string, text: string | undefined): void {
    if (text === undefined && !this.#snapshot.overlays.has(file)) return;
    Snapshot.current = this.#snapshot;
    const namesInFile = (): string | undefined =>
      isPageFile(file) ? undefined : outlineOf(file)?.possibleNames().join();
    const before = namesInFile();
    overlayText(file, text);
    // Most fixes declare nothing new, and indexing a project again for each of them would be slow.
    if (namesInFile() !== before) this.#projects = new Projects(this.cwd);
  }

  get #size(): number {
    return this.#snapshot.size + this.#linted.size;
  }

  #canAffordCheck(file: string, now: number): boolean {
    const isRepeat = this.#linted.has(file);
    if (isRepeat && now - this.#lastCheckAt >= MAX_STALE_MILLISECONDS) return true;
    const isEditor = isRepeat || this.#newFilesSincePause <= MAX_FILES_IN_AN_EDITOR;
    return this.#size <= (isEditor ? MAX_PATHS_IN_AN_EDITOR : MAX_PATHS_IN_A_BATCH);
  }

  #checkDisk(): void {
    const isOverfull = this.#size > LIMITS.watchedPaths;
    if (this.#snapshot.forgetChanged() > 0 || isOverfull) this.#projects = new Projects(this.cwd);
    if (isOverfull) {
      this.#snapshot = new Snapshot();
      this.#linted.clear();
    }
    this.#lastCheckAt = performance.now();
  }
}

const sessions = new LRUCache<string, Session>({ max: LIMITS.cachedSessions });

export function sessionOf(cwd: string): Session {
  const session = sessions.get(cwd) ?? new Session(cwd);
  sessions.set(cwd, session);
  return session;
}
