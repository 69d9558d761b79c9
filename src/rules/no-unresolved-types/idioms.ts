import type { RuleContext } from "../../lint/context.js";
import { isClosureCode } from "../../lint/readers.js";
import { REQUEST } from "../../project/outline/names.js";
import {
  isBuiltInName,
  isDomExceptionName,
  isTypeKeyword,
  nodeModulesWith,
} from "../../resolve/built-ins.js";
import type { Modules } from "../../resolve/modules.js";
import { looksLikeTypeName } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import { isSlipOf, variableNameFor } from "../../spelling.js";

/** What people write for a type of TypeScript's, with the name that TypeScript knows. */
const INFORMAL_NAMES = new Map(
  Object.entries({
    number: "int integer float double decimal long uint numeric finite",
    boolean: "bool",
    string: "char str",
    any: "mixed any anything ref",
    object: "dictionary dict hash obj plainobject",
    Function: "callback class constructor func fn",
    ArrayBufferView: "typedarray",
    HTMLElement: "domelement",
    HTMLCanvasElement: "canvas",
    RegExp: "regex",
    PromiseLike: "thenable",
    "": "constant enum list tuple type exception connection context options value hex uuid",
  }).flatMap(([meant, names]) => names.split(" ").map((name) => [name, meant])),
);
/** The commonest of Closure Compiler's externs, which code that has left it behind still uses. */
const CLOSURE_EXTERN =
  /^(?:I(?:ArrayLike|Thenable|IterableResult|Object|TemplateArray|DBKeyType)|IteratorIterable|Arguments)$/;
/** Frameworks hand their objects on, so a package meets these classes without loading the module. */
const EVERYDAY_MODULES = new Set(["http", "net", "stream", "events"]);

/** TypeScript's name for an informal type such as `int`. It is empty if there is no one such name. */
export function formalNameOf(name: string): string | undefined {
  return INFORMAL_NAMES.get(name.toLowerCase());
}

/**
 * Whether people understand a type name that nothing declares, so that it is neither a slip nor stale.
 * `near` holds the names that are spelt like it.
 */
export function isUnderstood(
  context: RuleContext,
  { modules, vocabulary }: Resolver,
  name: string,
  near: readonly string[],
): boolean {
  if (
    formalNameOf(name) !== undefined ||
    CLOSURE_EXTERN.test(name) ||
    isDomExceptionName(name) ||
    isFromOutside(name, modules)
  ) {
    return true;
  }
  const [slip] = near.filter(
    (meant) => isSlipOf(name, meant) && (isSameInitial(name, meant) || isTypeKeyword(meant)),
  );
  if (slip === undefined) {
    // The code may have the word for a kind of value: `"Literal"`, or `nodeInfo` for a `NodeInfo`.
    const asVariable = variableNameFor(name);
    return (
      !looksLikeTypeName(name) ||
      isClosureCode(context) ||
      vocabulary.has(name) ||
      vocabulary.isElsewhere(asVariable)
    );
  }
  if (slip.toLowerCase() !== name.toLowerCase()) return vocabulary.has(name);
  // Nobody stumbles over `date`, over `door` for a `Door`, or over `Lens` for what `lens` returns.
  return isBuiltInName(slip) || name === name.toLowerCase() || !looksLikeTypeName(slip);
}

function isSameInitial(a: string, b: string): boolean {
  return a.charAt(0).toLowerCase() === b.charAt(0).toLowerCase();
}

/** Whether it is a class of a module of Node that the package loads, or the name of a dependency. */
function isFromOutside(name: string, modules: Modules): boolean {
  const requests = new Set(modules.indexesOf("package").flatMap((index) => index.keysOf(REQUEST)));
  const isLoaded = (module: string): boolean =>
    [module, `node:${module}`].some((specifier) => requests.has(REQUEST + specifier));
  return (
    nodeModulesWith(name).some((module) => EVERYDAY_MODULES.has(module) || isLoaded(module)) ||
    modules.manifest.dependencies.has(name.toLowerCase())
  );
}
