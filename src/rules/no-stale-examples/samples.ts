import { snippetOf } from "../../jsdoc/examples.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { readExample, readImports, type Sample } from "../../mentions/examples/example.js";
import type { Library } from "../../mentions/examples/library.js";
import type { PageBlock } from "../../mentions/pages/page.js";
import { checkExamples } from "./check.js";
import type { Report } from "./messages.js";
import { checkSyntax } from "./syntax.js";

/** Checks the samples of one comment, or of a whole page. */
export function checkSamples(
  context: RuleContext,
  samples: readonly Sample[],
  libraryOf: () => Library | undefined,
  block?: LintedBlock,
): Report[] {
  const broken: Report[] = [];
  const examples = samples.flatMap((sample) => {
    const example = readExample(sample);
    const fault = !example && wants(context, "missingToken") ? checkSyntax(sample) : undefined;
    if (fault) broken.push(fault);
    return example ?? readImports(sample) ?? [];
  });
  const library = examples.length > 0 ? libraryOf() : undefined;
  return [...broken, ...(library ? checkExamples(context, library, examples, block) : [])];
}

/** The imports of an MDX page see its neighbouring files, and its fences see the workspace, so each has its own library. */
export function checkPage(
  context: RuleContext,
  blocks: readonly PageBlock[],
  libraryFor: (isOnPage: boolean) => Library | undefined,
): Report[] {
  const imports: Sample[] = [];
  const fences: Sample[] = [];
  for (const block of blocks) {
    const { section, startsOld } = block;
    if (block.kind === "fence") {
      const snippet = snippetOf(block);
      if (snippet) fences.push({ ...snippet, startsOld, section });
    } else if (block.text.startsWith("import ") && context.filename.endsWith(".mdx")) {
      imports.push({ variants: [block], isMarked: false });
    }
  }
  return [
    ...checkSamples(context, imports, () => libraryFor(false)),
    ...checkSamples(context, fences, () => libraryFor(true)),
  ];
}
