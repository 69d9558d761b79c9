import path from "node:path";

/** `Door` for `ui/Door.d.ts`. */
export function baseNameOf(file: string): string {
  return path.basename(file).split(".", 1)[0] ?? "";
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}

export function isPageFile(file: string): boolean {
  return /\.mdx?$/.test(file);
}

/** Whether the file is TypeScript source or a declaration file. */
export function hasTypeScriptExtension(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

/** `door.mjs` for `door.d.mts`. Any file that is no declaration file stands for itself. */
export function scriptOf(file: string): string {
  return file.replace(/\.d\.([cm]?)ts$/, ".$1js");
}

/** Whether a file is a test, by its path inside its package, written with forward slashes. */
export function isTestFile(relative: string): boolean {
  return /(?:^|\/)(?:(?:integration[-_]|e2e[-_])?tests?|e2e|__tests__|specs?|fixtures?|bench(?:marks?)?)\/|[._-](?:test|spec|test-d|bench)\.\w+$|\/test\.\w+$/.test(
    relative,
  );
}
