import type { TargetSegment } from "../../jsdoc/link-target.js";
import type { Link } from "../../jsdoc/links.js";
import type { RuleContext } from "../../lint/context.js";
import { addImports, importTextOf } from "../../lint/imports/edits.js";
import { importSourcesOf } from "../../lint/imports/sources.js";
import { searchForAdvice } from "../../lint/names/near-names.js";
import { isTypeScriptFile } from "../../lint/readers.js";
import { candidatesToImport } from "../../resolve/look-up.js";
import type { Place } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import { MAX_SUGGESTIONS } from "../../spelling.js";
import type { Report } from "./messages.js";

/** Reports a link whose first name exists, but which an editor cannot see from this file. */
export function checkScope(
  context: RuleContext,
  resolver: Resolver,
  { form }: Link,
  root: TargetSegment,
  place: Place,
): Report | undefined {
  const name = root.text;
  // `@see above` is no link, even if some file declares `above`.
  if (form !== "braced" && name === name.toLowerCase()) return undefined;
  // An import would turn a file of global declarations into a module.
  if (isTypeScriptFile(context) && resolver.modules.own.isScript) return undefined;
  const candidates = candidatesToImport(resolver, name, place);
  if (!candidates) return undefined;

  const sources = searchForAdvice(context, () =>
    importSourcesOf(resolver, name, candidates).slice(0, MAX_SUGGESTIONS),
  );
  return {
    at: root,
    messageId: "notInScope",
    data: {
      name,
      advice: sources?.length === 0 ? "Export and import it, or put it in backticks." : "Import it.",
    },
    suggest: sources?.map((source) => ({
      messageId: "addImport",
      data: { statement: importTextOf(context, [source]) },
      fix: addImports(context, [source]),
    })),
  };
}
