import type { Declaration } from "../../declarations/declaration.js";
import { exportNameOf } from "../../declarations/export-names.js";
import { isFunction, keyNameOf, type Node } from "../../declarations/syntax.js";
import { textOf } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import { symbolsOf } from "../../lint/file-symbols.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { memoize } from "../../memoize.js";
import { append } from "../../multimap.js";
import { once } from "../../once.js";
import { readOptional } from "../../project/disk.js";
import { parse } from "../../project/parser.js";
import type { Resolver } from "../../resolve/resolver.js";
import { compareAll } from "./defaults.js";
import { literalInText } from "./literals.js";
import type { Report } from "./messages.js";
import { defaultOfBlock, defaultOfTag, type StatedDefault } from "./stated-defaults.js";
import { takenDefaultsOf } from "./taken-defaults.js";
import { typeUsersIn, type TypeUser } from "./type-users.js";

/** A type that more files than this use is too costly to follow, and unlikely to have one default. */
const MAX_USER_FILES = 20;
/** A name, perhaps with another name for it, and then the literal that it falls back on. */
const FALLBACK =
  /(?<![\w$])([\w$]+)(?:: ?[\w$]+)? ?(?:=|\?\?=?|\|\|=?|:)\s*(["'`][^"'`\n]{0,100}["'`]|-?[\d.][\w.]*|true|false|Infinity)/g;

/** Holds the defaults that an options type documents against the functions that take that type. */
export function* checkOptionDefaults(
  context: RuleContext,
  block: LintedBlock,
): Generator<Report | undefined> {
  const stated = defaultOfBlock(block);
  const node = stated && !block.host.obstacle ? block.host.node : undefined;
  if (node?.type === "TSPropertySignature" && node.optional) {
    yield checkOption(context, ownerOf(node), keyNameOf(node.key, node.computed), stated);
  }
  let typedef: string | undefined;
  for (const tag of block.find("typedef") ? block.tags : []) {
    if (tag.kind === "typedef") typedef = tag.name?.text;
    if (tag.kind === "property" && tag.name?.segments.length === 1 && !tag.inCode) {
      yield checkOption(context, typedef, tag.name.text, defaultOfTag(block.source, tag));
    }
  }
}

/** The name of the interface or type alias that has this very member, or else what its type annotates. */
function ownerOf(member: Node): Node | string | undefined {
  let type = member.parent;
  while (type?.parent?.type === "TSIntersectionType") type = type.parent;
  const owner = type?.parent;
  if (owner?.type === "TSInterfaceDeclaration" || owner?.type === "TSTypeAliasDeclaration")
    return owner.id.name;
  return owner?.type === "TSTypeAnnotation" ? owner.parent : undefined;
}

function checkOption(
  context: RuleContext,
  owner: Node | string | undefined,
  key: string | undefined,
  stated: StatedDefault | undefined,
): Report | undefined {
  if (owner === undefined || key === undefined || !stated) return undefined;
  const taken =
    typeof owner === "string"
      ? takenByUsers(context, owner, key, stated)
      : takenByItsFunction(context, owner, key);
  return compareAll(context, stated, taken);
}

function takenByItsFunction({ sourceCode }: RuleContext, annotated: Node, key: string): [string, Node][] {
  const parameter = annotated.parent?.type === "AssignmentPattern" ? annotated.parent : annotated;
  const taker = parameter.parent;
  return taker && isFunction(taker)
    ? takenDefaultsOf(taker, parameter, key).map((value) => [sourceCode.text, value])
    : [];
}

function takenByUsers(
  context: RuleContext,
  typeName: string,
  key: string,
  stated: StatedDefault,
): [string, Node][] {
  const written = textOf(context.sourceCode.text, stated);
  const resolver = literalInText(written) && symbolsOf(context)?.resolver;
  const types = resolver?.modules.own.scope.names?.get(typeName);
  if (!resolver || !types) return [];
  const { own } = resolver.modules;
  const others =
    exportNameOf(own, typeName) === undefined ? [] : [...resolver.modules.filesThatUse(typeName)];
  const files = others.length > MAX_USER_FILES ? [] : [own.file, ...others].map(readerOf(context, resolver));
  // Parsing is dear, so the texts must first show some other value for a name like this.
  const mayDiffer = files.some(({ fallbacks }) =>
    fallbacks.get(key)?.some((text) => literalInText(text)?.value !== literalInText(written)?.value),
  );
  return (mayDiffer ? files : [])
    .flatMap(({ users }) => types.flatMap((type) => users().get(type) ?? []))
    .flatMap(({ source, taker, parameter }) =>
      takenDefaultsOf(taker, parameter, key).map((value): [string, Node] => [source, value]),
    );
}

interface UserFile {
  readonly fallbacks: ReadonlyMap<string, readonly string[]>;
  readonly users: () => ReadonlyMap<Declaration, readonly TypeUser[]>;
}

/** Each file is read once for all the options that the linted file documents. */
function readerOf(context: RuleContext, resolver: Resolver): (file: string) => UserFile {
  const { modules } = resolver;
  const linted = fileOf(context);
  return linted.memo("users of types", () =>
    memoize((file: string) => {
      const isOwn = file === modules.own.file;
      const source = isOwn ? modules.text : (readOptional(file) ?? "");
      const fallbacks = new Map<string, string[]>();
      for (const [, name = "", text = ""] of source.matchAll(FALLBACK)) append(fallbacks, name, text);
      const users = once(() => {
        const tree = isOwn
          ? { program: context.sourceCode.ast, comments: linted.comments }
          : parse(file, source);
        const scope = modules.at(file)?.scope;
        return tree && scope
          ? typeUsersIn(resolver, { ...tree, source, scope })
          : new Map<Declaration, TypeUser[]>();
      });
      return { fallbacks, users };
    }),
  );
}
