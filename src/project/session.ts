import { LRUCache } from "lru-cache";
import path from "node:path";

import { LIMITS } from "../limits.js";
import { memoize } from "../memoize.js";
import { Snapshot } from "./disk/snapshot.js";
import { findManifest, type Manifest } from "./packages/manifest.js";
import { findWorkspace } from "./packages/workspace.js";
import { Project } from "./project.js";

/** Looking at so few paths again costs next to nothing, even for every file of a batch run. */
const CHEAP_IN_A_BATCH = 200;
/** So few can be looked at again at every keystroke. */
const CHEAP_IN_AN_EDITOR = 2000;
/** Neither a batch run nor a run of keystrokes pauses this long, and a person who turns to another file does. */
const IDLE_MILLISECONDS = 500;
/** Repeat lints that never pause still see the disk this often. */
const LONGEST_TRUST_MILLISECONDS = 5000;

interface Opened {
  readonly manifest: Manifest;
  readonly project: Project;
}

/**
 * The lints of one working directory. A batch run must not look at every file for every file, and an editor
 * must see every change, so it tells the two apart by how lints arrive.
 */
class Session {
  #snapshot = new Snapshot();
  #open = this.#newOpener();
  #lastLintAt = -Infinity;
  #lastLookAt = -Infinity;
  readonly #linted = new Set<string>();

  constructor(private readonly cwd: string) {}

  open(file: string): Opened {
    const now = performance.now();
    const isRepeat = this.#linted.has(file);
    const size = this.#snapshot.size + this.#linted.size;
    const looksAgain =
      now - this.#lastLintAt >= IDLE_MILLISECONDS ||
      size <= (isRepeat ? CHEAP_IN_AN_EDITOR : CHEAP_IN_A_BATCH) ||
      (isRepeat && now - this.#lastLookAt >= LONGEST_TRUST_MILLISECONDS);
    if (looksAgain) {
      const isOverfull = size > LIMITS.watchedPaths;
      if (this.#snapshot.hasChanged() || isOverfull) this.#open = this.#newOpener();
      if (isOverfull) {
        this.#snapshot = new Snapshot();
        this.#linted.clear();
      }
      this.#lastLookAt = now;
    }
    Snapshot.current = this.#snapshot;
    this.#linted.add(file);
    this.#lastLintAt = performance.now();
    // This runs when the lint is over, so that one which takes long is not taken for a pause.
    queueMicrotask(() => {
      this.#lastLintAt = performance.now();
    });
    return this.#open(path.dirname(file));
  }

  /** All that is worked out from the disk hangs on this function, and goes with it. */
  #newOpener(): (folder: string) => Opened {
    const projectAt = memoize((workspace: string) => new Project(workspace));
    return memoize((folder: string) => {
      const manifest = findManifest(folder, this.cwd);
      return { manifest, project: projectAt(findWorkspace(manifest)) };
    });
  }
}

const sessions = new LRUCache<string, Session>({ max: LIMITS.cachedSessions });

/** The package of a file that is about to be linted, and the project around it. */
export function openProject(file: string, cwd: string): Opened {
  const session = sessions.get(cwd) ?? new Session(cwd);
  sessions.set(cwd, session);
  return session.open(file);
}
