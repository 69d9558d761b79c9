/** Bounds that keep odd input from costing time or memory. docs/limits.md explains each. */
export const LIMITS = {
  typeNesting: 200,
  /** Dead links in one file that get a search for the name that was meant. */
  respelledLinks: 100,
  /** Steps from a name to its members: bases, aliases and re-exports. */
  referenceDepth: 200,
  neighbourBytes: 4 * 1024 * 1024,
  /** The native parser overflows its stack, and takes the process with it, at a few thousand. */
  neighbourNesting: 1000,
  projectFiles: 50_000,
  /** A file too large to parse is still searched for names, up to this size. */
  indexedBytes: 32 * 1024 * 1024,
  /** Source text whose declarations stay cached from one lint to the next. */
  cachedBytes: 32 * 1024 * 1024,
  cachedProjects: 16,
} as const;
