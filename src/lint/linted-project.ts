import path from "node:path";

import { currentRealPathOf } from "../project/disk/files.js";
import { isDocumentationSite } from "../project/packages/manifest.js";
import { openProject } from "../project/session.js";
import { isPage, type RuleContext } from "./context.js";
import { fileOf } from "./linted-file.js";

/** The file may be unsaved, and so not on disk. */
export function realFileOf(context: RuleContext): string {
  return fileOf(context).memo("path", () => {
    const file = path.resolve(context.cwd, context.physicalFilename);
    const directory = path.dirname(file);
    return (
      currentRealPathOf(file) ?? path.join(currentRealPathOf(directory) ?? directory, path.basename(file))
    );
  });
}

/** The linted file's package and project. The pages of a documentation site belong to the package around it. */
export function projectOf(context: RuleContext): ReturnType<typeof openProject> {
  return fileOf(context).memo("project", () => {
    const file = realFileOf(context);
    const opened = openProject(file, context.cwd);
    if (!isPage(context) || !isDocumentationSite(opened.manifest)) return opened;
    const around = openProject(path.join(opened.manifest.directory, "..", path.basename(file)), context.cwd);
    return around.manifest.name === undefined ? opened : around;
  });
}

/** Whether a processor has cut the text out of a file, as with a code block of a README. Its other parts are unseen. */
export function isFragment({ filename, physicalFilename }: RuleContext): boolean {
  return filename !== physicalFilename;
}
