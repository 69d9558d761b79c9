import path from "node:path";

// Each function takes `path.posix` or `path.win32` as an optional argument, so that tests can try Windows paths on
// any system.

/** `directory` and every folder above it, nearest first. */
export function ancestorsOf(directory: string, flavour = path): string[] {
  const parent = flavour.dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent, flavour)];
}

export function isInside(directory: string, file: string, { sep } = path): boolean {
  return file === directory || file.startsWith(directory.endsWith(sep) ? directory : directory + sep);
}

/** The path of a file below the folder that holds it, with forward slashes. */
export function pathBelow(directory: string, file: string, { sep } = path): string {
  return file.slice(directory.length + (directory.endsWith(sep) ? 0 : 1)).replaceAll(sep, "/");
}

/** The specifier with which one file imports another, such as `../door.js`. There is none between Windows drives. */
export function relativeSpecifier(importer: string, file: string, flavour = path): string | undefined {
  const relative = flavour.relative(flavour.dirname(importer), file);
  if (flavour.isAbsolute(relative)) return undefined;
  const specifier = relative.replaceAll(flavour.sep, "/");
  return specifier.startsWith("../") ? specifier : `./${specifier}`;
}

export function isDependency(file: string): boolean {
  return file.includes(`${path.sep}node_modules${path.sep}`);
}

/** `["@acme/net", "./pool"]` for `@acme/net/pool`, and `["net", "."]` for `net`. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return [name, `.${specifier.slice(name.length)}`];
}

/** Whether a specifier leads into the package of this name. */
export function namesPackage(specifier: string, name: string | undefined): boolean {
  return splitSpecifier(specifier)[0] === name;
}

/** The package of DefinitelyTyped for another, such as `@types/babel__core` for `@babel/core`. */
export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@([^/]*)\//, "$1__")}`;
}
