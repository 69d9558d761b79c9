import { memoize } from "../../memoize.js";
import { ancestorsOf } from "../disk/paths.js";
import { type Manifest, manifestIn } from "../packages/manifest.js";

/** The manifests that a search for files asks for again and again. */
export class DiskView {
  readonly manifestIn = memoize(manifestIn);

  /** Every manifest in a folder and above it, nearest first. */
  readonly manifestsAbove = memoize((directory: string): Manifest[] =>
    ancestorsOf(directory).flatMap((ancestor) => this.manifestIn(ancestor) ?? []),
  );
}
