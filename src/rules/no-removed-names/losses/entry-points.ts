// What the entry points of a project export, on either side.
import path from "node:path";

import { isDeclarationFile } from "../../../declarations/file-names.js";
import type { Manifest } from "../../../project/packages/manifest.js";
import { entryPointsOf, hasWildcardEntry } from "../../../resolve/entry-points.js";
import { memberNamesOf } from "../../../resolve/member-paths.js";
import type { Side } from "../side.js";
import { sight, type Sighting } from "./sightings.js";

/** Whether users could reach what a file exports under a name: from an entry point, or in a namespace of one. */
export function mayHaveBeenExported(side: Side, file: string, name: string): boolean {
  return side.read(() => {
    const { manifest } = side.projects.around(path.dirname(file));
    const resolver = side.libraryIn(manifest).resolver.outlined();
    const entries = entryPointsOf(resolver.modules, manifest);
    if (entries.length === 0 || hasWildcardEntry(manifest) || !resolver.isClosed(entries)) return true;
    const exported = resolver
      .partsOf(entries)
      .flatMap(({ members }) => [...(members?.values() ?? [])].flat());
    const namespaces = exported
      .flatMap((one) => resolver.unalias([one]))
      .filter(({ kind }) => kind === "module");
    return resolver.findMember([...entries, ...namespaces], name).found.length > 0;
  });
}

/** The names that the outlines behind the entry points of a package show. */
export function exportedNamesOf(side: Side, manifest: Manifest): Set<string> {
  return side.read(() => {
    const resolver = side.libraryIn(manifest).resolver.outlined();
    return new Set(
      memberNamesOf(resolver.partsOf(entryPointsOf(resolver.modules, manifest))).filter(
        (name) => name !== "default",
      ),
    );
  });
}

/** The same for one module that a file imports. */
export function namesBehind(side: Side, importer: string, specifier: string): string[] {
  return side.read(() => {
    const resolver = side.libraryAt(importer).resolver.outlined();
    return memberNamesOf(resolver.partsOf(resolver.modules.exportsOf({ importer, specifier })));
  });
}

/** It is `undefined` if the package has no entry point whose source can be found. */
export function sightExport(side: Side, manifest: Manifest, name: string): Sighting | undefined {
  return side.read(() => {
    const library = side.libraryIn(manifest);
    const outlined = library.resolver.outlined();
    const entries = entryPointsOf(outlined.modules, manifest);
    if (entries.length === 0) return undefined;
    const { found, openReasons } = outlined.findMember(entries, name);
    // The outlines of ES modules list all their exports, which spares a parse of every file behind a barrel.
    if (found.length > 0 || openReasons.size === 0) {
      return { isFound: found.length > 0, blindSpots: [], parts: new Set() };
    }
    return sight(library, entryPointsOf(library.resolver.modules, manifest), name);
  });
}

/** The same for the members of its default exports. What CommonJS exported by name is often one of those in an ES module. */
export function sightOnDefault(side: Side, manifest: Manifest, name: string): Sighting {
  return side.read(() => {
    const library = side.libraryIn(manifest);
    const defaults = entryPointsOf(library.resolver.modules, manifest).flatMap(
      ({ members }) => members?.get("default") ?? [],
    );
    return sight(library, defaults, name);
  });
}

/** The hand-written declaration files behind the main entry point of a package. */
export function typesOf(side: Side, manifest: Manifest): string[] {
  return side.read(() =>
    side.projects
      .around(manifest.directory)
      .project.entrySourcesOf(manifest.directory)(".")
      .filter(isDeclarationFile),
  );
}
