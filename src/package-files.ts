import { createRequire } from "node:module";

// This file sits at the top of `src` as the bundle does in `dist`, so relative paths hold in both.

/** Loads a dependency or a data file at its first use. Rules are synchronous, so `import()` is of no help. */
export const load = createRequire(import.meta.url);

export function urlOfPage(page: string): string {
  return new URL(`../docs/${page}.md`, import.meta.url).href;
}
