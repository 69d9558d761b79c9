import path from "node:path";

import { currentRealPathOf } from "../project/disk/files.js";
import type { OpenedProject, Projects } from "../project/projects.js";
import { sessionOf } from "../project/session.js";
import { setWarningContext } from "../warnings.js";
import type { RuleContext } from "./context.js";
import { fileOf } from "./linted-file.js";

/** The file whose lint has just offered a fix. Under `--fix`, ESLint lints the fixed text before anything else runs. */
let fileWithFix: string | undefined;

export function noteFixOffered({ filename }: RuleContext): void {
  if (fileWithFix === undefined) queueMicrotask(() => (fileWithFix = undefined));
  fileWithFix = filename;
}

/** ESLint writes fixed files only at the end of a run, so the lints of later files get the fixed text from here. */
export function beginLint(context: RuleContext): void {
  const { cwd, filename, physicalFilename, sourceCode } = context;
  setWarningContext(cwd, path.resolve(cwd, physicalFilename));
  if (isFragment(context)) return;
  const session = sessionOf(cwd);
  if (filename === fileWithFix) session.setFixedText(realFileOf(context), sourceCode.text);
  else if (session.hasFixedTexts) session.setFixedText(realFileOf(context), undefined);
}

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

/** All projects, as this lint sees the disk. */
export function projectsOf(context: RuleContext): Projects {
  return fileOf(context).memo("projects", () => sessionOf(context.cwd).open(realFileOf(context)));
}

/** The linted file's package and project. */
export function projectOf(context: RuleContext): OpenedProject {
  return fileOf(context).memo("project", () => projectsOf(context).of(realFileOf(context)));
}

/** Whether a processor has cut the text out of a file, as with a code block of a README. Its other parts are unseen. */
export function isFragment({ filename, physicalFilename }: RuleContext): boolean {
  return filename !== physicalFilename;
}
