// The usual names of folders. Every part of the plugin that guesses by such a name asks here.

/** Beside a `package.json`, these hold what a tool wrote. Elsewhere, as in `src/build`, they are sources. */
export const BUILD_FOLDERS: readonly string[] = ["dist", "build", "out", "coverage"];

export function isDocumentationFolder(name: string): boolean {
  return /^(?:docs?|documentation|site|website|www)$/.test(name);
}

export function isDemoFolder(name: string): boolean {
  return /^(?:(?:example|sample|demo|playground|benchmark)s?|bench|sandbox)$/.test(name);
}
