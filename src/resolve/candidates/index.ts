import {
  ANYTHING,
  type Candidate,
  candidate,
  type Environment,
  type Question,
  type Search,
} from "./candidate.js";
import { aroundComment, inOwnExports, inScope, insideImports, ownExports } from "./in-file.js";
import { inFilesWithTheWord, inProject } from "./in-project.js";
import {
  builtIns,
  externalNames,
  inWholePackages,
  modulesAndDocuments,
  passedOnFromPackages,
  unseenGlobals,
} from "./outside.js";

type Step = (search: Search) => Iterable<Candidate>;
type Condition = (search: Search) => boolean;

const always: Condition = () => true;
const isInFile: Condition = (search) => search.isInFile;
const isNotInFile: Condition = (search) => !search.isInFile;
/** The look-up runs over outlines first. The costly steps wait for its second run, which parses. */
const parses: Condition = ({ environment }) => environment.modules.depth === "parse";
const isStillUnexplained: Condition = (search) =>
  parses(search) && !search.isInFile && !search.chancesInProject.includes("likely");

/** The order of the look-up. "Where a name is looked for" in docs/link-resolution.md sums it up. */
const STEPS: readonly (readonly [step: Step, runsIf: Condition])[] = [
  [externalNames, always],
  [inScope, always],
  [aroundComment, always],
  [ownExports, isNotInFile],
  [insideImports, isInFile],
  [builtIns, isNotInFile],
  [inOwnExports, isNotInFile],
  [inProject, isNotInFile],
  [passedOnFromPackages, isStillUnexplained],
  [inWholePackages, isStillUnexplained],
  [unseenGlobals, (search) => parses(search) && !search.isInFile],
  [modulesAndDocuments, parses],
  [inFilesWithTheWord, (search) => parses(search) && !search.isInFile && !!search.question.provesAbsence],
];

/** All that the first name of a path may mean, nearest first. It is lazy, since most names need no other file. */
export function* candidatesOf(question: Question, environment: Environment): Generator<Candidate> {
  const [name = ""] = question.names;
  const { scope, containers = [] } = question.place;
  const namesakes = scope.lookUp(name);
  environment.budget.spend(namesakes?.length ?? 0);
  if (environment.budget.isSpent && (namesakes ?? containers).length > 0) {
    yield candidate("file", "possible", ANYTHING);
    return;
  }
  const search: Search = {
    name,
    question,
    environment,
    isInFile: false,
    isBuiltIn: false,
    chancesInProject: [],
  };
  for (const [step, runsIf] of STEPS) if (runsIf(search)) yield* step(search);
}
