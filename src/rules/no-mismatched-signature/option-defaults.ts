import { exportNameOf } from "../../declarations/export-names.js";
import { isDeclarationFile } from "../../declarations/file-names.js";
import { isFunction, keyNameOf, type Node } from "../../declarations/syntax.js";
import { textOf } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import { fileOf, type LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import { memoize } from "../../memoize.js";
import { append } from "../../multimap.js";
import { once } from "../../once.js";
import { readOptional } from "../../project/disk.js";
import { declarationsIn } from "../../project/neighbours.js";
import { asParameterType, withoutComments } from "../../project/outline/words.js";
import { parse } from "../../project/parser.js";
import type { Resolver } from "../../resolve/resolver.js";
import { compareAll } from "./defaults.js";
import { literalInText } from "./literals.js";
import type { Report } from "./messages.js";
import { defaultOfBlock, defaultOfTag, type StatedDefault } from "./stated-defaults.js";
import { TakenDefaults } from "./taken-defaults.js";
import { parametersIn, type TypedParameter } from "./typed-parameters.js";

/** A type that more files than this use is too costly to follow, and unlikely to have one default. */
const MAX_USER_FILES = 20;
/** A name, perhaps with another name for it, and then the literal that it falls back on. */
const FALLBACK =
  /(?<![\w$])([\w$]+)(?:: ?[\w$]+)? ?(?:=|\?\?=?|\|\|=?|:(?=[^;}]{1,300}(?:\.\.\.|\}, ?[\w$]+\))))\s*(["'`][^"'`\n]{0,100}["'`]|-?[\d.][\w.]*|true|false|Infinity)/g;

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
    // A namepath such as `Door~Options` cannot be followed to its users.
    if (tag.kind === "typedef") {
      typedef = /[~#]/.test(block.source.charAt(tag.name?.end ?? 0)) ? undefined : tag.name?.text;
    }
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
  if (owner?.type === "TSInterfaceDeclaration" || owner?.type === "TSTypeAliasDeclaration") {
    return owner.id.name;
  }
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

function takenByItsFunction(context: RuleContext, annotated: Node, key: string): [string, Node][] {
  const parameter = annotated.parent?.type === "AssignmentPattern" ? annotated.parent : annotated;
  const taker = parameter.parent;
  return taker && isFunction(taker)
    ? fileOf(context)
        .memo(`defaults at ${parameter.range[0]}`, () => new TakenDefaults(taker, parameter))
        .of(key)
        .map((value) => [context.sourceCode.text, value])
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
  const { modules, vocabulary } = resolver;
  const read = readerOf(context, resolver);
  const isDocumented = (text: string): boolean =>
    literalInText(text)?.value === literalInText(written)?.value;
  // Reading the project is dear and parsing it dearer, so the texts must first show another value and not this one.
  if (read(modules.own.file).fallbacks.get(key)?.some(isDocumented)) return [];
  const words =
    exportNameOf(modules.own, typeName) === undefined ? [] : [typeName, asParameterType(typeName)];
  const paths = new Set([
    modules.own.file,
    ...words.flatMap((word) => [...vocabulary.filesThatUse(word, ["package"])]),
  ]);
  const files =
    paths.size > MAX_USER_FILES ? [] : [...paths].filter((file) => !isDeclarationFile(file)).map(read);
  const suspects = files.filter(({ fallbacks }) => fallbacks.has(key));
  if (suspects.some(({ fallbacks }) => fallbacks.get(key)?.some(isDocumented))) return [];

  // An heir of the type counts too, unless it declares the member anew.
  const documented = resolver.findMember(types, key).found;
  const takenIn = ({ source, parameters }: UserFile): [string, Node][] =>
    parameters().flatMap(({ defaults, type }) => {
      const values = defaults().of(key);
      const isUser =
        values.length > 0 &&
        resolver.findMember([type()], key).found.some((member) => documented.includes(member));
      return isUser ? values.map((value): [string, Node] => [source, value]) : [];
    });
  return compareAll(context, stated, suspects.flatMap(takenIn)) ? files.flatMap(takenIn) : [];
}

interface UserFile {
  readonly source: string;
  readonly fallbacks: ReadonlyMap<string, readonly string[]>;
  readonly parameters: () => readonly TypedParameter[];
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
      for (const [, name = "", text = ""] of withoutComments(source).matchAll(FALLBACK)) {
        append(fallbacks, name, text);
      }
      const parameters = once(() => {
        const tree = isOwn
          ? { program: context.sourceCode.ast, comments: linted.comments, isWellFormed: true }
          : parse(file, source);
        const scope = (isOwn ? modules.own : tree && declarationsIn(file, source, tree))?.scope;
        return tree && scope ? [...parametersIn({ ...tree, source, scope })] : [];
      });
      return { source, fallbacks, parameters };
    }),
  );
}
