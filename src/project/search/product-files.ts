import path from "node:path";

import { isTestFile } from "../../declarations/file-names.js";
import { pathBelow } from "../disk/paths.js";
import { isDemoFolder, isDocumentationFolder } from "../packages/folder-names.js";
import { manifestIn } from "../packages/manifest.js";

/** Whether a script belongs to the documentation site or the tools at the top of a project. */
export function isBesideTheProduct(projectDirectory: string, file: string): boolean {
  const [folder = "", ...rest] = pathBelow(projectDirectory, file).split("/");
  return rest.length > 0 && (isDocumentationFolder(folder) || folder === "scripts") && !/\.mdx?$/.test(file);
}

/** Whether a script is part of what the project offers, rather than a test, a tool or a page of its site. */
export function isProductFile(projectDirectory: string, file: string): boolean {
  return !isTestFile(pathBelow(projectDirectory, file)) && !isBesideTheProduct(projectDirectory, file);
}

/** Whether a script sets up a tool, as `vite.config.ts` does beside a `package.json`. Its keys are the tool's names. */
export function isToolConfig(file: string): boolean {
  return (
    /^(?:[^.]*\.(?!d\.)[^.]+|gruntfile|gulpfile)\.[cm]?[jt]s$/i.test(path.basename(file)) &&
    manifestIn(path.dirname(file)) !== undefined
  );
}

/** Whether a script shows the project in use. Its `Post` and `User` are made up, just like those of the docs. */
export function isDemo(projectDirectory: string, file: string): boolean {
  return pathBelow(projectDirectory, path.dirname(file)).split("/").some(isDemoFolder);
}
