// A package of the project that is gone, and a path into a package that leads nowhere now.
import path from "node:path";

import { baseNameOf } from "../../../declarations/file-names.js";
import { memoize } from "../../../memoize.js";
import type { Mention } from "../../../mentions/doc.js";
import { isPlainWord } from "../../../mentions/words.js";
import { once } from "../../../once.js";
import { isInside, pathBelow, splitSpecifier } from "../../../project/disk/paths.js";
import type { Manifest } from "../../../project/packages/manifest.js";
import { targetsOf } from "../../../project/specifiers/unbuilt.js";
import { hasWildcardEntry, subpathsOf } from "../../../resolve/entry-points.js";
import type { Comparison } from "../comparison.js";
import type { Side } from "../side.js";
import { type Loss, type Losses, staleAmong } from "./loss.js";

const PACKAGE = /(?<![\w@/.-])(?:@[\w.-]+\/)?\w(?:[\w.-]*\w)?(?![\w-])/g;
const SPECIFIER = /(?<=(?:\bfrom|\bimport|\brequire)\s*\(?\s*["'])[\w@][^"'\s]*(?=["'])/g;
const LEADS_TO_PACKAGE =
  /(?:\bfrom|\bimport|\brequire)\s*\(?\s*["']$|\b(?:npm|pnpm|yarn|bun) (?:i|install|add) (?:\S+ )*$/;

export function lostPackages(comparison: Comparison): Losses {
  const { before, now, editedManifests } = comparison;
  const [olds, todays] = editedManifests.length > 0 ? [before.packages(), now.packages()] : [[], []];
  const losses = new Map<string, Loss>();
  for (const { name, directory, fields } of olds) {
    // A package that has moved to a repository of its own is still a dependency.
    const isKept = (today: Manifest): boolean => today.name === name || today.dependencies.has(name ?? "");
    if (name === undefined || fields.private === true || todays.some(isKept)) continue;
    const isMoved = (today: Manifest): boolean =>
      comparison.edits.some(
        (edit) => isInside(directory, edit.file) && isInside(today.directory, comparison.heirOf(edit) ?? ""),
      );
    const added = todays.filter((today) => !olds.some((old) => old.name === today.name));
    const heir = added.find((today) => today.directory === directory) ?? added.find(isMoved);
    const [home] = heir ? sourcesOf(now, heir, ".") : [];
    losses.set(name, {
      messageId: "lostPackage",
      name,
      edits: [],
      file: path.join(directory, "package.json"),
      home,
      successor: () => heir?.name,
    });
  }
  const meansPackage = ({ text, before: lead, after, isInCode }: Mention): boolean =>
    text.startsWith("@") ||
    LEADS_TO_PACKAGE.test(lead) ||
    (isInCode && !isPlainWord(text) && !after.startsWith("/"));
  return {
    clues: [...losses.keys()],
    findIn: (docs) =>
      docs.flatMap((doc) =>
        staleAmong(doc.matchesOf(PACKAGE, (text) => losses.has(text)).filter(meansPackage), (name) =>
          losses.get(name),
        ),
      ),
  };
}

export function lostPaths(comparison: Comparison): Losses {
  const { before, now, editedManifests } = comparison;
  const deleted = comparison.edits.filter(({ after }) => after === undefined);
  const mayHaveLostPath = (manifest: Manifest): boolean => {
    const kept = subpathsOf(now.read(() => now.projects.around(manifest.directory).manifest));
    const offersFiles = manifest.fields.exports === undefined || hasWildcardEntry(manifest);
    return (
      subpathsOf(manifest).some((one) => !kept.includes(one)) ||
      (offersFiles && deleted.some(({ file }) => isInside(manifest.directory, file)))
    );
  };
  const suspects =
    deleted.length + editedManifests.length > 0 ? before.packages().filter(mayHaveLostPath) : [];

  const lossOf = memoize((specifier: string): Loss | undefined => {
    const [name, subpath] = splitSpecifier(specifier);
    const [old, today] = [suspects, now.packages()].map((packages) =>
      packages.find((manifest) => manifest.name === name),
    );
    const [file] = old && subpath !== "." ? sourcesOf(before, old, subpath) : [];
    if (file === undefined || !today || sourcesOf(now, today, subpath).length > 0) return undefined;
    const edit = deleted.find((one) => one.file === file);
    // A file that is still there has only lost its entry point, unless a build now makes that.
    if (!edit && targetsOf(today, subpath).length > 0) return undefined;
    const home = edit ? comparison.heirOf(edit) : file;
    const successor = once(() =>
      edit && home !== undefined ? movedSpecifier(now, today, specifier, file, home) : undefined,
    );
    return {
      messageId: "lostPath",
      name: specifier,
      inCode: baseNameOf(file),
      edits: [],
      file,
      home,
      successor,
    };
  });
  return {
    clues: suspects.flatMap(({ name }) => name ?? []),
    findIn: (docs) =>
      docs.flatMap((doc) =>
        staleAmong(
          doc.matchesOf(SPECIFIER, (text) => lossOf(text) !== undefined),
          lossOf,
        ),
      ),
  };
}

function sourcesOf(side: Side, { directory, name = "" }: Manifest, subpath: string): readonly string[] {
  return side.read(() => {
    const { project } = side.projects.around(directory);
    const resolved = project.specifiers.resolve({
      importer: path.join(directory, "README.md"),
      specifier: name + subpath.slice(1),
    });
    return [...resolved, ...project.entrySourcesOf(directory)(subpath)].filter((file) =>
      side.isProduct(file),
    );
  });
}

/** The specifier with the same move as its file made, if that one leads to the new file. */
function movedSpecifier(
  now: Side,
  manifest: Manifest,
  specifier: string,
  from: string,
  to: string,
): string | undefined {
  const stemOf = (file: string): string[] =>
    pathBelow(manifest.directory, file)
      .replace(/(?:\/index)?\.\w+$/, "")
      .split("/");
  const [oldParts, newParts] = [stemOf(from), stemOf(to)];
  const shared = oldParts.findIndex((part, index) => part !== newParts[index]);
  const position = specifier.lastIndexOf(`/${oldParts.slice(shared).join("/")}`);
  if (shared < 0 || position < 0) return undefined;
  const moved = `${specifier.slice(0, position)}/${newParts.slice(shared).join("/")}${path.extname(specifier)}`;
  return sourcesOf(now, manifest, splitSpecifier(moved)[1]).includes(to) ? moved : undefined;
}
