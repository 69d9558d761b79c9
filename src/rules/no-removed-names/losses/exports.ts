// An export that no entry point has any more, though the name may live on inside.
import path from "node:path";

import { isPageFile } from "../../../declarations/file-names.js";
import { memoize } from "../../../memoize.js";
import type { Doc, Mention } from "../../../mentions/doc.js";
import { isPlainWord } from "../../../mentions/words.js";
import { once } from "../../../once.js";
import { outlineOf } from "../../../project/outline/index.js";
import type { Manifest } from "../../../project/packages/manifest.js";
import { isBuiltInName } from "../../../resolve/built-ins.js";
import { hasWildcardEntry } from "../../../resolve/entry-points.js";
import type { Comparison, Edit } from "../comparison.js";
import type { Side } from "../side.js";
import { unanimous } from "../successors.js";
import { exportedNamesOf, namesBehind, sightExport, sightOnDefault, typesOf } from "./entry-points.js";
import { editsByName, type Loss, type NamedLosses, staleAmong } from "./loss.js";
import { isOthersWord } from "./names.js";
import { hasNewBlindSpot } from "./sightings.js";

export function lostExports(comparison: Comparison): NamedLosses {
  const { before, now } = comparison;
  const packageOf = (side: Side, file: string): Manifest =>
    side.read(() => side.projects.around(path.dirname(file)).manifest);
  const suspects = editsByName([...comparison.edits, ...comparison.editedManifests.map(asEdit)], (edit) =>
    comparison.editedManifests.includes(edit.file)
      ? droppedByManifest(packageOf(before, edit.file), packageOf(now, edit.file))
      : droppedBy(comparison, edit),
  );

  function droppedByManifest(old: Manifest, today: Manifest): string[] {
    const entriesOf = ({ fields }: Manifest): string => JSON.stringify([fields.exports, fields.main]);
    if (old.directory !== today.directory || entriesOf(old) === entriesOf(today)) return [];
    const kept = exportedNamesOf(now, today);
    return [...exportedNamesOf(before, old)].filter((name) => !kept.has(name));
  }

  const lossOf = memoize((name: string): Loss | undefined => {
    const edits = suspects.get(name);
    if (!edits?.some(({ file }) => hasLeft(packageOf(before, file), packageOf(now, file), name))) {
      return undefined;
    }
    if (now.packages().some((manifest) => mayExport(now, manifest, name))) return undefined;
    const successor = once(() => unanimous(edits.flatMap((edit) => successorsIn(comparison, edit, name))));
    return { messageId: "lostExport", name, edits, file: edits[0].file, successor };
  });

  function hasLeft(old: Manifest, today: Manifest, name: string): boolean {
    const then = old.fields.private === true ? undefined : sightExport(before, old, name);
    const sighting =
      then?.isFound && old.directory === today.directory ? sightExport(now, today, name) : undefined;
    if (!then || !sighting || sighting.isFound || hasNewBlindSpot(then, sighting)) return false;
    // A build may now copy the hand-written types to where the manifest points.
    if (typesOf(now, today).length === 0 && typesOf(before, old).some((file) => now.isProduct(file))) {
      return false;
    }
    const { isFound, blindSpots } = sightOnDefault(now, today, name);
    return !(isFound || blindSpots.length > 0) || !sightOnDefault(before, old, name).isFound;
  }

  /** Whether a page that says the name alone can only mean the export. */
  const isUnambiguous = memoize((name: string): boolean => {
    const [edit] = suspects.get(name) ?? [];
    return (
      !!edit && !isBuiltInName(name) && !isOthersWord(comparison, edit, name) && !now.mayHaveMember(name)
    );
  });

  function meansExport(doc: Doc, mention: Mention, file: string): boolean {
    if (doc.isImportedFromPackage(mention)) return lossOf(mention.text) !== undefined;
    // A comment may mean the name that lives on inside.
    if (
      !isPageFile(file) ||
      !doc.namesCode(mention) ||
      doc.isExamplesOwn(mention) ||
      /[.#]$/.test(mention.before)
    ) {
      return false;
    }
    const { text, before: lead, after, passage } = mention;
    const isUsed = after.startsWith("(") || /(?:<|&lt;)\/?$/.test(lead) || passage.kind === "heading";
    // A sentence may go on naming what the project uses inside, unless that has a new public name.
    const standsOut =
      isUsed ||
      (!isPlainWord(text) && (passage.kind === "script" || lossOf(text)?.successor() !== undefined));
    return (
      standsOut &&
      !doc.isOfOtherLibrary(mention) &&
      lossOf(mention.text) !== undefined &&
      isUnambiguous(mention.text)
    );
  }

  return {
    clues: [...suspects.keys()],
    lossOf,
    findIn: (docs, file) =>
      docs.flatMap((doc) =>
        staleAmong(
          doc.mentionsOf((word) => suspects.has(word)).filter((one) => meansExport(doc, one, file)),
          lossOf,
        ),
      ),
  };
}

/** A manifest has no code, so only its path matters. */
function asEdit(file: string): Edit {
  return { file, before: "", after: "" };
}

/** The names that a file exported, itself or with `export *`, and does not now. */
function droppedBy({ before, now }: Comparison, { file, after }: Edit): string[] {
  const [old, today] = [before.apiOf(file), after === undefined ? undefined : now.apiOf(file)];
  if (!old || today?.isWhole === false) return [];
  const behindStars = old.passedOn.flatMap((specifier) =>
    today?.passedOn.includes(specifier) ? [] : namesBehind(before, file, specifier),
  );
  return [...old.exports.keys(), ...behindStars].filter((name) => !today?.exports.has(name));
}

function mayExport(side: Side, manifest: Manifest, name: string): boolean {
  if (sightExport(side, manifest, name)?.isFound) return true;
  const isExportedBy = (file: string): boolean =>
    file.startsWith(manifest.directory) && outlineOf(file)?.symbols.exports.members?.has(name) === true;
  return (
    hasWildcardEntry(manifest) &&
    side.read(() => side.products.some(({ index }) => index.filesWithWord(name).some(isExportedBy)))
  );
}

/** The new exports of the same declaration, or else those that stand in its place. */
function successorsIn(comparison: Comparison, edit: Edit, name: string): string[] {
  const heir = edit.before === "" ? undefined : comparison.heirOf(edit);
  if (heir === undefined) return [];
  const old = comparison.before.apiOf(edit.file)?.exports;
  const gained = [...(comparison.now.apiOf(heir)?.exports ?? [])].filter(([exported]) => !old?.has(exported));
  const aliases = gained.filter(([, inner]) => inner === old?.get(name) && inner !== "default");
  const replacements = comparison.replacedNamesIn(edit).get(name) ?? [];
  return (aliases.length > 0 ? aliases : gained.filter(([exported]) => replacements.includes(exported))).map(
    ([exported]) => exported,
  );
}
