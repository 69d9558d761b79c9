import type { Doc, Mention } from "../../../mentions/doc.js";
import type { Edit } from "../comparison.js";
import type { MessageId } from "../messages.js";

/** Something that the project had at the base, and does not have now. */
export interface Loss {
  readonly messageId: MessageId;
  /** How the docs spell it. */
  readonly name: string;
  /** How the code spelt it, if that differs, as `keepWarm` does from `--keep-warm`. */
  readonly inCode?: string;
  readonly owner?: string;
  /** The edits that took it away. A package or a path may have gone without one. */
  readonly edits: readonly Edit[];
  /** The file that had it, or the first of them. */
  readonly file: string;
  /** The source that stands for it today, if no edit shows that. */
  readonly home?: string | undefined;
  /** What has taken its place, if exactly one thing has. */
  readonly successor: () => string | undefined;
}

export interface StaleMention {
  readonly mention: Mention;
  readonly loss: Loss;
}

/** One kind of loss in one comparison. */
export interface Losses {
  /** A text that lacks all of these has no stale mention. If there are none, nothing is read. */
  readonly clues: readonly string[];
  /** `docs` are those of one file. */
  readonly findIn: (docs: readonly Doc[], file: string) => StaleMention[];
}

/** Losses whose clues are the names that may be lost. */
export interface NamedLosses extends Losses {
  /** It is `undefined` if a closer look shows that the name is not lost. */
  readonly lossOf: (name: string) => Loss | undefined;
}

/** Groups the edits by the names that each has lost. */
export function editsByName(
  edits: readonly Edit[],
  namesOf: (edit: Edit) => Iterable<string>,
): Map<string, [Edit, ...Edit[]]> {
  const groups = new Map<string, [Edit, ...Edit[]]>();
  for (const edit of edits) {
    for (const name of new Set(namesOf(edit))) {
      const group = groups.get(name);
      if (group) group.push(edit);
      else groups.set(name, [edit]);
    }
  }
  return groups;
}

/** Pairs each mention with the loss of its text. */
export function staleAmong(
  mentions: readonly Mention[],
  lossOf: (text: string) => Loss | undefined,
): StaleMention[] {
  return mentions.flatMap((mention) => {
    const loss = lossOf(mention.text);
    return loss ? { mention, loss } : [];
  });
}
