import { isTestFile } from "../../declarations/file-names.js";
import { pathBelow } from "../disk/paths.js";
import { isDocumentationFolder } from "../packages/folder-names.js";

/** Whether a script belongs to the documentation site or the tools at the top of a project. */
export function isBesideTheProduct(projectDirectory: string, file: string): boolean {
  const [folder = "", ...rest] = pathBelow(projectDirectory, file).split("/");
  return rest.length > 0 && (isDocumentationFolder(folder) || folder === "scripts") && !/\.mdx?$/.test(file);
}

/** Whether a script is part of what the project offers, rather than a test, a tool or a page of its site. */
export function isProductFile(projectDirectory: string, file: string): boolean {
  return !isTestFile(pathBelow(projectDirectory, file)) && !isBesideTheProduct(projectDirectory, file);
}
