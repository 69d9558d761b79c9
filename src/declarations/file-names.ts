import path from "node:path";

/** `Door` for `ui/Door.d.ts`. */
export function baseNameOf(file: string): string {
  return path.basename(file).split(".", 1)[0] ?? "";
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}
