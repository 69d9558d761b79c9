import { wants } from "../../lint/kinds.js";
import { fileOf, forEachBlock, type LintedBlock } from "../../lint/linted-file.js";
import { isFragment } from "../../lint/linted-project.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import {
  isFileScope,
  SCOPED_SEARCH_SCHEMA,
  type ScopedSearchOptions,
} from "../../lint/names/search-options.js";
import { freeNamesOf, typePlaceOf, writtenTypesOf } from "../../lint/names/type-names.js";
import { typeReaderOf } from "../../lint/readers.js";
import { reportAll, reportInCode } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { messages } from "./messages.js";
import { MissingImports } from "./missing-imports.js";
import { checkProseTypes } from "./prose-types.js";
import { UnknownNames } from "./unknown-names.js";
import { findUnusedImports } from "./unused-imports.js";

export default createRule<keyof typeof messages, [ScopedSearchOptions]>({
  name: "no-unresolved-types",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow names in JSDoc types that resolve to nothing",
      inTypeScript: "some",
      kinds: {
        name: ["unknownName", "templateOutOfScope"],
        member: ["unknownMember"],
        module: ["unknownFile", "unknownModule"],
        thrown: ["unknownThrown"],
        misspelt: ["misspeltType"],
        "not-in-scope": ["notInScope"],
        "hidden-by-dom": ["hiddenByDom"],
        "malformed-import": ["malformedImport"],
        "unused-import": ["unusedImport"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [SCOPED_SEARCH_SCHEMA],
    defaultOptions: [{ scope: "project", roots: [], externalNames: [] }],
    messages,
  },
  create(context, [options]) {
    const reader = typeReaderOf(context);
    const needsImports = isFileScope(options) && reader === "typescript";
    if (isFragment(context)) return {};
    if (!reader) {
      return forEachBlock(context, (block) => {
        reportAll(context, checkProseTypes(context, block, options));
      });
    }
    const unknown = new UnknownNames(context, isFileScope(options));
    const looksUpNames = needsImports || wants(context, "unknownName", "unknownMember", "unknownFile");
    const missing = new MissingImports(context);

    function checkBlock(block: LintedBlock, dialect: NonNullable<typeof reader>): void {
      const types = writtenTypesOf(block, dialect).map(([, type]) => type);
      const names = types.flatMap(freeNamesOf);
      const namepaths =
        dialect === "jsdoc"
          ? types.flatMap((type) => type.nodes.filter(({ kind }) => kind === "namepath"))
          : [];
      const symbols =
        names.length + namepaths.length > 0 || block.find("import") ? symbolsOf(context, options) : undefined;
      if (!symbols) return;

      const { resolver } = symbols;
      const place = typePlaceOf(context, symbols, block);
      for (const name of names) {
        const root = name.specifier === undefined ? name.segments[0] : undefined;
        if (root) symbols.markImportAsUsed(block, root.text);
        const finding = looksUpNames ? unknown.checkName(resolver, name, place) : undefined;
        if (finding) reportAll(context, [finding]);
        else if (root && needsImports) missing.check(resolver, name, place);
      }
      for (const namepath of namepaths) {
        reportAll(context, [unknown.checkNamepath(resolver, namepath, place)]);
      }
      for (const tag of block.tags) {
        if (tag.kind === "import" && !tag.inCode) reportAll(context, unknown.checkImport(resolver, tag));
      }
    }

    return {
      Program(): void {
        for (const block of fileOf(context).blocks) checkBlock(block, reader);
        if (!needsImports) return;
        for (const finding of [...missing.findings(), ...findUnusedImports(context)]) {
          reportInCode(context, finding);
        }
      },
    };
  },
});
