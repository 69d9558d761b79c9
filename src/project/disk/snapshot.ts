import type fs from "node:fs";

/** Enough of a file's state to tell that it has changed. */
export type FileStamp = Readonly<Pick<fs.Stats, "ctimeMs" | "ino" | "mtimeMs" | "size">>;

/** How to look at one aspect of a path, and how to tell whether two looks saw the same. */
export interface Aspect<Value> {
  readonly look: (place: string) => Value;
  readonly isSame: (before: Value, now: Value) => boolean;
  /** Hears of each path that is no longer as it was. */
  readonly onChange?: (place: string) => void;
}

/**
 * All that the plugin has seen of the disk. Whatever it works out from that holds until `hasChanged` says
 * otherwise, and nothing expires in any other way.
 */
export class Snapshot {
  /** The snapshot of the lint that is running. Rules are synchronous, so there is one at a time. */
  static current: Snapshot | undefined;

  /** Texts that stand in for files on disk, until those files change. */
  readonly overlays = new Map<string, { readonly stamp: FileStamp; readonly text: string }>();
  readonly #seen = new Map<Aspect<unknown>, Map<string, unknown>>();

  /** How many looks `hasChanged` takes. */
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

  /** Looks at everything again, and forgets what is no longer as it was. */
  hasChanged(): boolean {
    const { size } = this;
    for (const [{ look, isSame, onChange }, seen] of this.#seen) {
      for (const [place, before] of seen) {
        if (isSame(before, look(place))) continue;
        seen.delete(place);
        this.overlays.delete(place);
        onChange?.(place);
      }
    }
    return this.size < size;
  }
}

/** Returns a function that looks at a path once, and leaves it to the current snapshot to look again. */
export function watched<Value>(aspect: Aspect<Value>): (place: string) => Value {
  return (place) => (Snapshot.current ? Snapshot.current.see(aspect, place) : aspect.look(place));
}
