import path from "node:path";

import { isPageFile } from "../declarations/file-names.js";
import { memoize } from "../memoize.js";
import { findManifest, isDocumentationSite, type Manifest } from "./packages/manifest.js";
import { findWorkspace } from "./packages/workspace.js";
import { Project } from "./project.js";

export interface OpenedProject {
  readonly manifest: Manifest;
  readonly project: Project;
}

/** The projects of one view of the files. They cache all that they work out, so a changed disk needs new ones. */
export class Projects {
  /** `directory` is the top of a workspace, or a package that is in none. */
  readonly at = memoize((directory: string) => new Project(directory));

  /** The package that holds a folder, and the project around it. */
  readonly around = memoize((folder: string): OpenedProject => {
    const manifest = findManifest(folder, this.cwd);
    return { manifest, project: this.at(findWorkspace(manifest)) };
  });

  constructor(readonly cwd: string) {}

  /** The package and the project of a file. The pages of a documentation site belong to the package around it. */
  of(file: string): OpenedProject {
    const opened = this.around(path.dirname(file));
    if (!isPageFile(file) || !isDocumentationSite(opened.manifest)) return opened;
    const outer = this.around(path.dirname(opened.manifest.directory));
    return outer.manifest.name === undefined ? opened : outer;
  }
}
