import { memoize } from "../../memoize.js";
import { isDirectory, realPathOf, stampOf } from "../disk/files.js";
import { ancestorsOf } from "../disk/paths.js";
import { type Manifest, manifestIn } from "../packages/manifest.js";

/** The questions that a search for files asks again and again. It remembers what it saw of the disk. */
export class DiskView {
  readonly isFile = memoize((file: string) => stampOf(file) !== undefined);
  readonly isDirectory = memoize(isDirectory);
  readonly manifestIn = memoize(manifestIn);
  readonly realPathOf = memoize(realPathOf);

  /** Every manifest in a folder and above it, nearest first. */
  readonly manifestsAbove = memoize((directory: string): Manifest[] =>
    ancestorsOf(directory).flatMap((ancestor) => this.manifestIn(ancestor) ?? []),
  );
}
