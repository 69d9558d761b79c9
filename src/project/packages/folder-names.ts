// The usual names of folders. Every part of the plugin that guesses by such a name asks here.

/** Beside a `package.json`, these hold what a tool wrote. Elsewhere, as in `src/build`, they are sources. */
export const BUILD_FOLDERS: readonly string[] = ["dist", "build", "out", "coverage"];

export function isDocumentationFolder(name: string): boolean {
  return /^(?:docs?|documentation|site|website|www)$/.test(name);
}

const TESTS = /^__\w+__$|^(?:[\w.]+[-_])*(?:tests?|e2e)(?:[-_.][\w-]+)?$|^(?:fixtures?|snapshots?|mocks)$/i;
const DEMOS = /^(?:[\w.]+[-_])*(?:examples?|demos?|stories)$|^(?:example|demo)s?[-_]/i;
/** Among the sources, these may well be modules, as `src/sandbox` is. */
const TESTS_BESIDE_SOURCES = /^(?:specs?|cypress|testdata|integration)$/i;
const TOOLS_BESIDE_SOURCES =
  /^(?:[\w.]+[-_])*(?:playgrounds?|samples?|sandbox(?:es)?|bench(?:marks?)?)$|^(?:scripts|playground[-_].*)$/i;

/** What a folder holds, by its name. `other` is for demos, sites and tools. */
export function roleOfFolder(name: string, isAmongSources: boolean): "product" | "tests" | "other" {
  if (TESTS.test(name) || (!isAmongSources && TESTS_BESIDE_SOURCES.test(name))) return "tests";
  const isTool =
    !isAmongSources &&
    (TOOLS_BESIDE_SOURCES.test(name) ||
      name.split(/[-_]/).some((word) => word === "docs") ||
      isDocumentationFolder(name));
  return isTool || DEMOS.test(name) ? "other" : "product";
}
