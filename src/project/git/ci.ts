import { readOptional } from "../disk/files.js";
import { asObject, asString, parseJson } from "../disk/json.js";

/** What a CI service says of the change that it is building. */
export interface Build {
  /** The base itself: the commit before a push to the default branch, or the one that a merge queue builds on. */
  readonly base: string | undefined;
  /** The commit at which a merge request left its target. A clone that lacks it may still have the branch. */
  readonly forkPoint: string | undefined;
  /** The branch that a pull request is for. */
  readonly target: string | undefined;
  /** Whether a commit is the one in which the service has merged a pull request into its target. */
  readonly isTrialMerge: (commit: string, secondParent: string) => boolean;
  readonly defaultBranch: string | undefined;
}

const SIGNS_OF_CI = ["CI", "GITHUB_ACTIONS", "GITLAB_CI", "TF_BUILD", "JENKINS_URL"];

const TARGET_VARIABLES = [
  "GITHUB_BASE_REF",
  "CI_MERGE_REQUEST_TARGET_BRANCH_NAME",
  "BITBUCKET_PR_DESTINATION_BRANCH",
  "BUILDKITE_PULL_REQUEST_BASE_BRANCH",
  "SYSTEM_PULLREQUEST_TARGETBRANCH",
  "CHANGE_TARGET",
];

export function isInCi(): boolean {
  return SIGNS_OF_CI.some((name) => !/^(?:|0|false)$/i.test(process.env[name] ?? ""));
}

/** Reads the variables of the environment, and GitHub's event file. */
export function currentBuild(): Build {
  const variable = (name: string): string | undefined => asString(process.env[name]);
  const eventFile = variable("GITHUB_EVENT_PATH");
  const event = eventFile === undefined ? undefined : parseJson(readOptional(eventFile) ?? "");
  const field = (...keys: string[]): string | undefined =>
    asString(keys.reduce<unknown>((value, key) => asObject(value)?.[key], event));

  const defaultBranch = field("repository", "default_branch") ?? variable("CI_DEFAULT_BRANCH");
  const pushedTo = field("ref")?.replace(/^refs\/heads\//, "") ?? variable("CI_COMMIT_BRANCH");
  const before = field("before") ?? variable("CI_COMMIT_BEFORE_SHA");
  const isPushToDefault = pushedTo !== undefined && pushedTo === defaultBranch;
  const pulled = field("pull_request", "head", "sha");
  return {
    base: field("merge_group", "base_sha") ?? (isPushToDefault ? unlessZero(before) : undefined),
    forkPoint: variable("CI_MERGE_REQUEST_TARGET_BRANCH_SHA") ?? variable("CI_MERGE_REQUEST_DIFF_BASE_SHA"),
    target: (TARGET_VARIABLES.map(variable).find(Boolean) ?? field("pull_request", "base", "ref"))?.replace(
      /^refs\/heads\//,
      "",
    ),
    // A workflow may check out the branch itself, whose last commit may be a merge of its own.
    isTrialMerge: (commit, secondParent) =>
      pulled === undefined
        ? variable("GITHUB_EVENT_NAME") === "pull_request" && (variable("GITHUB_SHA") ?? commit) === commit
        : pulled === secondParent,
    defaultBranch,
  };
}

/** The first push of a branch has zeros for the commit before it. */
function unlessZero(commit: string | undefined): string | undefined {
  return commit?.match(/[^0]/) ? commit : undefined;
}
