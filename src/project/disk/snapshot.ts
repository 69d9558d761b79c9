import type fs from "node:fs";

/** Enough of a file's state to tell that it has changed. */
export interface FileStamp extends Readonly<Pick<fs.Stats, "ctimeMs" | "ino" | "mtimeMs" | "size">> {
  /** It is set if the content comes from a view, and not from the disk. */
  readonly version?: string;
}

/** One property of a path that the plugin depends on, such as a file's status or a folder's entries. */
export interface Aspect<Value> {
  readonly look: (place: string) => Value;
  readonly isSame: (before: Value, now: Value) => boolean;
  /** It is called for each path whose property has changed. */
  readonly onChange?: (place: string) => void;
}

/**
 * A record of every file status, folder listing and link that the plugin has read. All caches are valid for as long
 * as `forgetChanged` finds the disk to be the same. None of them expires by time.
 */
export class Snapshot {
  /** The snapshot of the lint that is running. Rules are synchronous, so there is one at a time. */
  static current: Snapshot | undefined;

  /** Texts that stand in for files on disk, until those files change. */
  readonly overlays = new Map<string, { readonly stamp: FileStamp; readonly text: string }>();
  readonly #seen = new Map<Aspect<unknown>, Map<string, unknown>>();

  /** The number of calls to the file system that `forgetChanged` makes. */
  get size(): number {
    return [...this.#seen.values()].reduce((sum, { size }) => sum + size, 0);
  }

  see<Value>(aspect: Aspect<Value>, place: string): Value {
    const seen = this.seenOf(aspect);
    if (!seen.has(place)) seen.set(place, aspect.look(place));
    return seen.get(place) as Value;
  }

  /** What has been seen of one aspect, by path. */
  seenOf<Value>(aspect: Aspect<Value>): Map<string, Value> {
    let seen = this.#seen.get(aspect as Aspect<unknown>);
    if (!seen) this.#seen.set(aspect as Aspect<unknown>, (seen = new Map<string, unknown>()));
    return seen as Map<string, Value>;
  }

  /** Reads every recorded path again, forgets those that have changed, and returns their number. */
  forgetChanged(): number {
    const { size } = this;
    for (const [{ look, isSame, onChange }, seen] of this.#seen) {
      for (const [place, before] of seen) {
        if (isSame(before, look(place))) continue;
        seen.delete(place);
        this.overlays.delete(place);
        onChange?.(place);
      }
    }
    return size - this.size;
  }
}

/** Wraps a read of the disk, so that it is made once for each path and recorded in the current snapshot. */
export function watched<Value>(aspect: Aspect<Value>): (place: string) => Value {
  return (place) => (Snapshot.current ? Snapshot.current.see(aspect, place) : aspect.look(place));
}
