import path from "node:path";
import { inspect } from "node:util";

import { spanTest } from "../../jsdoc/span.js";
import { isPage, type RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import { fileOf } from "../../lint/linted-file.js";
import { isFragment, projectOf, projectsOf, realFileOf } from "../../lint/linted-project.js";
import { SEARCH_PROPERTIES } from "../../lint/names/search-options.js";
import { reportInCode } from "../../lint/reporting.js";
import { createRule } from "../../lint/rule.js";
import { externalNameTest, rootsOf, type SearchOptions } from "../../lint/settings.js";
import { once } from "../../once.js";
import { currentRealPathOf } from "../../project/disk/files.js";
import { matchesGlob } from "../../project/disk/globs.js";
import { ancestorsOf } from "../../project/disk/paths.js";
import { isInCi } from "../../project/git/ci.js";
import { GitError } from "../../project/git/run.js";
import { isBuilt } from "../../project/packages/outputs.js";
import { warnOnce } from "../../warnings.js";
import { ChangeSites } from "./change-site.js";
import { byName, placesIn } from "./elsewhere.js";
import { type History, historyOf } from "./history.js";
import type { Loss } from "./losses/loss.js";
import { type MessageId, messages } from "./messages.js";
import { describeMention, describePlaces, warningOf } from "./reports.js";

export interface Options extends SearchOptions {
  readonly since?: string;
  readonly requireBase: boolean;
  readonly autofix: boolean;
  readonly ignoreFiles: readonly string[];
}

type Context = RuleContext<MessageId, [Options]>;

export default createRule<MessageId, [Options]>({
  name: "no-removed-names",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow names in comments, Markdown and MDX that a change has removed from the code",
      inTypeScript: "all",
      readsMarkdown: true,
      kinds: {
        name: ["removed"],
        member: ["lostMember"],
        export: ["lostExport"],
        string: ["lostString"],
        package: ["lostPackage", "lostPath"],
        elsewhere: ["elsewhere"],
      },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          since: {
            type: "string",
            minLength: 1,
            description:
              "The git revision to compare with. Without it, the commit at which the change began.",
          },
          requireBase: {
            type: "boolean",
            description: "End the run if there is no base, where the rule would otherwise warn.",
          },
          autofix: {
            type: "boolean",
            description: "Have `--fix` write the successor of a name, where there is exactly one.",
          },
          ignoreFiles: {
            type: "array",
            items: { type: "string" },
            description:
              "Globs of pages and sources whose mentions do not count, relative to the working directory.",
          },
          ...SEARCH_PROPERTIES,
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ requireBase: false, autofix: false, ignoreFiles: [], roots: [], externalNames: [] }],
    messages,
  },
  create(context, [options]) {
    if (isFragment(context)) return {};
    // At the exit the other rules have reported, so that one fault gets one report.
    return {
      [`${context.sourceCode.ast.type}:exit`](): void {
        withHistory(context, options, (history) => {
          check(context, options, history);
        });
      },
    };
  },
});

/** A missing base ends the run if the user has named one or requires one, and is else a warning. */
function withHistory(context: Context, options: Options, action: (history: History) => void): void {
  const { since, requireBase } = options;
  const folder = path.dirname(realFileOf(context));
  try {
    const repository = projectOf(context).project.repositoryOf(folder);
    if (!repository) {
      throw new GitError(`${folder} is in no git repository. Lint a clone, or turn the rule off.`);
    }
    const history = historyOf(projectsOf(context), repository, since, rootsOf(context, options));
    history.use(({ lack }) => {
      if (lack !== undefined && requireBase) throw new GitError(lack);
      if (lack !== undefined && isInCi()) {
        warnOnce("git", `no-removed-names checks only what is not committed, because ${lack}`);
      }
      action(history);
    });
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const option =
      since === undefined ? requireBase && '"requireBase" is set' : `"since" is ${inspect(since)}`;
    if (option) throw new TypeError(`The option ${option}, but ${error.message}`, { cause: error });
    warnOnce("git", `no-removed-names checks nothing, because ${error.message}`);
  }
}

function check(context: Context, options: Options, history: History): void {
  const [file, { text, scopeManager }] = [realFileOf(context), context.sourceCode];
  const cwd = once(() => currentRealPathOf(context.cwd) ?? context.cwd);
  const isExternal = externalNameTest(context, options);
  const counts = ({ name, messageId }: Loss): boolean =>
    wants(context, messageId) &&
    !isExternal(name) &&
    scopeManager?.scopes[0]?.set.get(name)?.defs.length !== 0;
  const isIgnored = (one: string): boolean =>
    options.ignoreFiles.length > 0 &&
    ancestorsOf(one).some((place) => matchesGlob(cwd(), options.ignoreFiles, place));

  const stale = isIgnored(file) ? [] : (history.finderAt(history.projectOf(file))?.staleIn(file, text) ?? []);
  const { manifest, project } = projectOf(context);
  if (stale.length > 0 && !isBuilt(manifest.directory, file, project.tsconfigs)) {
    const isReported = spanTest(fileOf(context).reported, text.length);
    for (const one of stale.filter(({ loss }) => counts(loss))) {
      const finding = describeMention(one, cwd(), options.autofix);
      if (finding.fix ?? !isReported(one.mention.start)) reportInCode(context, finding);
    }
  }
  if (isPage(context) || !wants(context, "elsewhere")) return;

  const places = history
    .projectsAround(file)
    .filter((folder) => history.needsSearch(folder, file))
    .flatMap((folder) => placesIn(history, folder, context.id, isIgnored))
    .filter(({ loss }) => counts(loss));
  for (const group of byName(places.filter(({ homes }) => homes.length === 0))) {
    warnOnce(`lost ${group[0]?.loss.name ?? ""}`, warningOf(group, cwd()));
  }
  const sites = once(() => new ChangeSites(history.oldTextOf(file) ?? "", text));
  for (const group of byName(places.filter((place) => place.homes.includes(file) && place.file !== file))) {
    const { name = "", inCode = name, successor } = group[0]?.loss ?? {};
    reportInCode(context, describePlaces(group, cwd(), sites().of(inCode, successor?.())));
  }
}
