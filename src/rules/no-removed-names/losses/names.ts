// A name that a source declared, and that is no word of the product any more.
import path from "node:path";

import { memoize } from "../../../memoize.js";
import type { Mention } from "../../../mentions/doc.js";
import { DOC_COMMENT } from "../../../mentions/passages.js";
import { isPlainWord } from "../../../mentions/words.js";
import { once } from "../../../once.js";
import { outlineOf } from "../../../project/outline/index.js";
import { isBuiltInMember, isBuiltInName, isExportedByNode } from "../../../resolve/built-ins.js";
import { wordsThatBuild } from "../../../resolve/vocabulary.js";
import type { Comparison, Edit } from "../comparison.js";
import { unanimous } from "../successors.js";
import { mayHaveBeenExported } from "./entry-points.js";
import { editsByName, type Loss, type NamedLosses, staleAmong } from "./loss.js";

export function lostNames(comparison: Comparison): NamedLosses {
  const { before, now } = comparison;
  const candidates = editsByName(comparison.edits, ({ file, after }) => {
    const outline = after === undefined ? undefined : now.read(() => outlineOf(file));
    const names = [...(before.apiOf(file)?.names.keys() ?? [])];
    return names.filter(
      (name) =>
        /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !outline?.mentions(name) && !now.hasWord(name),
    );
  });

  const lossOf = memoize((name: string): Loss | undefined => {
    const edits = candidates.get(name);
    if (!edits || (isPlainWord(name) && !edits.some((edit) => wasPublic(comparison, edit, name)))) {
      return undefined;
    }
    if (
      isDeclaredInComment(comparison, edits, name) ||
      isBuiltInName(name) ||
      wordsThatBuild(name).some(now.hasWord) ||
      isOthersWord(comparison, edits[0], name)
    ) {
      return undefined;
    }
    const successor = once(() =>
      unanimous(
        edits.flatMap(
          (edit) =>
            comparison
              .replacedNamesIn(edit)
              .get(name)
              ?.filter((one) => comparison.hasGained(edit, one)) ?? [],
        ),
      ),
    );
    return { messageId: "removed", name, edits, file: edits[0].file, successor };
  });

  /** Whether a file is still called so, and the mention is neither a call nor a member. */
  const mayNameFile = ({ text, before: lead, after }: Mention): boolean =>
    !after.startsWith("(") &&
    !lead.endsWith(".") &&
    now.read(() => now.products.some(({ index }) => index.filesCalled(text).length > 0));

  /** Whether an example reads a variable of its reader's, whereas the name was only ever that of a member. */
  const readsVariable = ({ text, before: lead, after, passage }: Mention): boolean =>
    passage.kind === "script" &&
    /(?:\.\.\.|[=(:] ?)$/.test(lead) &&
    !/^[(:?]/.test(after) &&
    !candidates
      .get(text)
      ?.some(
        ({ file }) => before.apiOf(file)?.owners.has(text) === true || before.apiOf(file)?.exports.has(text),
      );

  return {
    clues: [...candidates.keys()],
    lossOf,
    findIn: (docs) =>
      docs.flatMap((doc) => {
        const mentions = doc
          .mentionsOf((word) => candidates.has(word))
          .filter(
            (one) =>
              doc.namesCode(one) &&
              !doc.isExamplesOwn(one) &&
              !doc.isOfOtherLibrary(one) &&
              !mayNameFile(one) &&
              !readsVariable(one),
          );
        return staleAmong(mentions, lossOf);
      }),
  };
}

/**
 * Outlines lack the keys of JSDoc types and of dotted `@param` tags. A typedef declares its keys. The other tags only
 * describe code, so they keep a name only if no code had it.
 */
function isDeclaredInComment({ before, now }: Comparison, edits: readonly Edit[], name: string): boolean {
  const word = name.replaceAll("$", "\\$");
  const asKey = new RegExp(String.raw`(?<![\w$])${word}["']?\??:`);
  const asOption = new RegExp(String.raw`@(?:param|arg|argument) .*\.${word}(?![\w$])`);
  const wasInCode = before.read(() => edits.some(({ file }) => outlineOf(file)?.words.has(name)));
  const declares = (comment: string): boolean =>
    wasInCode
      ? comment.includes("@typedef") && asKey.test(comment.split("@typedef").at(-1) ?? "")
      : asKey.test(comment) || asOption.test(comment);
  const files = now.read(() => now.products.flatMap(({ index }) => index.text.filesWith(name)));
  return files.some((file) => now.textOf(file)?.match(DOC_COMMENT)?.some(declares));
}

function wasPublic({ before }: Comparison, { file }: Edit, name: string): boolean {
  const api = before.apiOf(file);
  return api?.names.get(name) === true && (!api.exports.has(name) || mayHaveBeenExported(before, file, name));
}

/** Whether a built-in, Node or a dependency has a word. A page may speak of those too. */
export function isOthersWord({ now }: Comparison, { file }: Edit, word: string): boolean {
  if (isBuiltInMember(word) || isExportedByNode(word)) return true;
  return now.read(() => {
    const { manifest, project } = now.projects.around(path.dirname(file));
    const manifests = [manifest, now.projects.around(now.folders[0]).manifest];
    return manifests.some(
      ({ directory, dependencies }) =>
        dependencies.has(word.toLowerCase()) || project.dependencyWordsOf(directory)(word),
    );
  });
}
