/** Bounds that keep odd input from costing time or memory. docs/limits.md explains those that skip a check. */
export const LIMITS = {
  typeNesting: 200,
  /** Dead links or type names in one file that get a search for the name that was meant. */
  respelledNames: 100,
  /** Steps from a name to its members: bases, aliases and re-exports. */
  referenceDepth: 200,
  /** Declarations that the look-ups of one lint may visit. */
  searchedDeclarations: 500_000,
  /** Overloads of one function. */
  overloads: 100,
  neighbourBytes: 4 * 1024 * 1024,
  parseMilliseconds: 10_000,
  exampleLength: 20_000,
  exampleMilliseconds: 1000,
  projectFiles: 50_000,
  /** Declaration files that are searched for globals and augmentations, for each package. */
  ambientFiles: 3000,
  /** A file too large to parse is still searched for names, up to this size. */
  indexedBytes: 32 * 1024 * 1024,
  gitIndexBytes: 256 * 1024 * 1024,
  /** Source text whose declarations stay cached from one lint to the next. */
  cachedBytes: 64 * 1024 * 1024,
  /** The same for outlines, which are far smaller. */
  outlinedBytes: 512 * 1024 * 1024,
  /** Working directories whose view of the disk is kept. */
  cachedSessions: 16,
  /** Files and folders that one such view may have seen before it starts anew. */
  watchedPaths: 500_000,
} as const;
