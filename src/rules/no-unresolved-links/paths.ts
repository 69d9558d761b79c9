import path from "node:path";

import { replace } from "../../jsdoc/edits.js";
import { matchesInProse } from "../../jsdoc/links.js";
import { between } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { isFragment, projectOf, realFileOf } from "../../lint/linted-project.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { didYouMean, excerpt } from "../../lint/reporting.js";
import { stampOf } from "../../project/disk/files.js";
import { neighboursOfMissingFile } from "../../project/missing-files.js";
import type { Report } from "./messages.js";

/** Only the path of a source file or a document. Pages, folders and images are mostly those of a site. */
const LINKED_FILE =
  /(?:\]\(|\{@link(?:code|plain)? +|@see +)(\.\.?\/[\w@./-]{1,300}\.(?:mdx?|[cm]?[jt]sx?|json|ya?ml|vue|svelte))(?=[\s#)|}])/g;

const DOCUMENT = /(?<!readme|changelog|license)\.mdx?$/i;

/** Reports links to files of the project that are not there. */
export function* findDeadPaths(context: RuleContext, block: LintedBlock): Generator<Report> {
  if (isFragment(context)) return;
  for (const { 0: text, 1: written = "", index } of matchesInProse(block, LINKED_FILE)) {
    const { project, manifest } = projectOf(context);
    const own = realFileOf(context);
    // Generators resolve a path from the top of the package or the workspace.
    const folders = [path.dirname(own), manifest.directory, project.directory];
    const isFound = folders.some((folder) => stampOf(path.join(folder, written)));
    const neighbours = isFound ? undefined : neighboursOfMissingFile(project, own, written);
    // A Markdown link into a folder that is not there mostly holds on the site that a generator writes.
    if (!neighbours || (neighbours.length === 0 && text.startsWith("]"))) continue;

    const name = path.posix.basename(written);
    const siblings = neighbours.filter((sibling) => DOCUMENT.test(sibling) === DOCUMENT.test(name));
    const near = nearNamesIn(context, name, () => siblings).map(
      (sibling) => written.slice(0, -name.length) + sibling,
    );
    // Where the project keeps no documents, the path of one is that of a page which a generator writes.
    if (DOCUMENT.test(name) && siblings.length === 0) continue;

    const at = between(index + text.length - written.length, index + text.length);
    yield {
      at,
      messageId: "unknownFile",
      data: { name: excerpt(written), advice: didYouMean(near, "Correct the path.") },
      suggest: near.map((meant) => ({
        messageId: "useName",
        data: { name: meant },
        fix: [replace(at, meant)],
      })),
    };
  }
}
