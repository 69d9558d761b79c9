import type { Block } from "../jsdoc/block.js";
import { readImportTag } from "../jsdoc/import-tag.js";
import { parentPathOf, takesMembers } from "../jsdoc/members/member-tree.js";
import { type Section, sectionsOf } from "../jsdoc/members/sections.js";
import { textOf } from "../jsdoc/span.js";
import type { Tag } from "../jsdoc/tag.js";
import type { TagType } from "../jsdoc/types/tag-type.js";
import { once } from "../once.js";
import { Declaration } from "./declaration.js";
import { hasTypeScriptExtension } from "./file-names.js";
import { describeJsdocType } from "./jsdoc-types.js";
import { declareImport } from "./modules.js";
import { descend, extendable, type Site } from "./site.js";
import { kindDeclaredBy, moduleNameOf, namepathAt, namepathOf } from "./tag-names.js";

const DECLARING_TAG =
  /@(?:type|enum|callback|import|template|prop|name|alias|member|var|const|func|method|event|class|namespace|mix|interface|external|host|module|exports|extends|augments|implements|lends|borrows|global|document|mergeModuleWith)/;

/** A type that only picks values. */
const CHOICE = /^(?:keyof |\(?typeof [\w$]+\)?\[keyof |["'\d]|string$|number$)/;

/** Most blocks declare nothing, and need not be parsed. */
export function mayDeclare(comment: string): boolean {
  return DECLARING_TAG.test(comment);
}

/** Records what a block declares, or adds to the code under it. `site` has the scope of the module. */
export function recordBlock(block: Block, code: Declaration | undefined, site: Site): void {
  for (const tag of block.tags) if (!tag.inCode) recordFileWideTag(block, tag, code, site);
  const typeParameters = block.tags
    .flatMap((tag) => tag.typeParameters)
    .map(({ name, default: fallback }) => ({ name: name.text, hasDefault: fallback !== undefined }));
  // In TypeScript, `@template` only describes the type parameters that the code declares.
  const isTypeScript = hasTypeScriptExtension(site.extraction.module.file);
  const definesType = block.find("typedef") ?? block.find("callback");
  for (const section of sectionsOf(block.tags)) {
    const subject = section.head
      ? declareDefinition(block, section, code, site)
      : declareSubject(block, section, code, site);
    if (subject) describe(subject, block, section, site);
    // The `@template` tags of a block that defines a type all belong to that type.
    if (subject && typeParameters.length > 0 && (section.head || !(definesType ?? isTypeScript))) {
      subject.typeParameters = typeParameters;
    }
  }
}

function recordFileWideTag(block: Block, tag: Tag, code: Declaration | undefined, site: Site): void {
  const { source } = block;
  const { module } = site.extraction;
  if (tag.kind === "import") {
    const { specifier, mode, bindings = [] } = readImportTag(source, tag) ?? {};
    for (const { local, imported } of bindings) {
      declareImport(site, local.text, specifier?.text ?? "", imported?.text, mode);
    }
  } else if (tag.kind === "module" || tag.title.text === "exports" || tag.title.text === "mergeModuleWith") {
    module.documentedName = moduleNameOf(block, tag);
    // `@exports` says that the code under it is the module.
    if (code && tag.title.text === "exports") {
      const root = new Declaration(`module:${module.documentedName}`, "namespace");
      root.addSource(code);
      module.publish(root);
    }
  } else if (tag.title.text === "document") {
    module.documents.push(textOf(source, tag.description).split(/[\r\n]/, 1)[0] ?? "");
  } else if (tag.title.text === "global" && code) {
    code.isGlobal = true;
    module.publish(code);
  }
  // `@enum` and a nameless `@typedef` make the code's name a type too.
  if (code && (tag.kind === "enum" || (tag.kind === "typedef" && !tag.name))) code.isAlsoType = true;
  for (const { name } of tag.typeParameters) {
    if (module.scope.lookUp(name.text)?.at(-1)?.kind !== "template") {
      module.scope.addTypeParameter(name.text, "template");
    }
  }
}

/** Declares a typedef or a callback. If its tag has no name, a `@name` tag or the code under the block gives one. */
function declareDefinition(
  block: Block,
  { head, tags }: Section,
  code: Declaration | undefined,
  site: Site,
): Declaration | undefined {
  if (!head || head.kind === "overload") return undefined;
  const nameTag = block.find("name");
  const path = head.name
    ? namepathAt(block, head.name.start, head.end)
    : nameTag && namepathOf(block, nameTag);
  const name = path?.at(-1) ?? head.name?.text;
  if (!path || name === undefined) {
    if (!code || code.holds) return undefined;
    if (head.type) applyType(code, head.type, tags, site);
    return code;
  }
  const declaration = place(new Declaration(name, "type"), path.slice(0, -1), site);
  // TypeScript 6 exports no type that is defined inside a class or a function.
  if (!site.isPublic) declaration.provenance = "tag";
  const owner = ownerPathOf(block, tags);
  if (owner) place(declaration, owner, site);
  if (head.kind === "callback") declaration.holds = "function";
  else if (head.type) applyType(declaration, head.type, tags, site);
  if (CHOICE.test(head.type?.text ?? "")) declaration.holds = "choice";
  return declaration;
}

/** The declaration that the block is about: the code under it, unless a tag names another. */
function declareSubject(
  block: Block,
  { tags }: Section,
  code: Declaration | undefined,
  site: Site,
): Declaration | undefined {
  const owner = ownerPathOf(block, tags);
  let subject = code;
  let isNamed = false;
  for (const tag of tags) {
    const kind = kindDeclaredBy(tag);
    const path = kind && !tag.followsProse ? namepathOf(block, tag) : [];
    const name = path.at(-1);
    if (tag.kind === "lends" && code) locate(namepathOf(block, tag), site)?.addSource(code);
    if (!kind || name === undefined) continue;
    if (name === code?.name && path.length === 1) {
      // Generators list a class that a tag names, however deep its code lies.
      if (kind === "class" && !owner) site.extraction.module.publish(code);
      continue;
    }

    isNamed = true;
    const named = new Declaration(name, kind);
    named.provenance = "tag";
    if (code) named.addSource(code);
    const isContainer = tags.some((other) => other.kind === "namespace" || other.kind === "class");
    if (!code && (kind === "member" || kind === "event") && !isContainer) named.noteUnknownValue();
    // The members of a mixin are often in a class that some function returns.
    if (tag.kind === "external" || (tag.title.text === "mixin" && code?.holds !== "object")) {
      named.leaveOpen();
    }
    place(named, path.length > 1 ? path.slice(0, -1) : (owner ?? []), site);
    if (!owner && path.length === 1) enclosingClass(block, site)?.addMember(named);
    if (tag.kind !== "alias" || !code) subject = named;
  }
  if (owner && !isNamed) {
    // `@property a` with `@memberof A`, and no code, is a common way to document a getter.
    const holder = locate(owner, site);
    if (code) holder?.addMember(code);
    for (const { kind, name } of tags) {
      if (kind === "property" && name && holder) descend(holder, [name.text]);
    }
  }
  return subject ?? (tags.some(({ kind }) => kind === "property") ? enclosingClass(block, site) : undefined);
}

function describe(subject: Declaration, block: Block, { tags }: Section, site: Site): void {
  const parents = once(() => new Set(tags.map(({ name }) => name && parentPathOf(name.text))));
  for (const tag of tags) {
    if ((tag.kind === "type" || tag.kind === "member") && tag.type) {
      applyType(subject, tag.type, tags, site);
    } else if (tag.kind === "extends" || tag.kind === "implements") {
      describeJsdocType(subject, tag.type?.root, site.scope);
    } else if (tag.kind === "mixes") {
      subject.addSource({ scope: site.scope, path: namepathOf(block, tag) });
    } else if (tag.title.text === "namespace") {
      for (const one of [subject, ...(subject.sources ?? [])]) {
        if (one instanceof Declaration && one.holds === "object" && !one.members) one.leaveOpen("unfilled");
      }
    } else if (tag.title.text === "borrows") {
      subject.leaveOpen();
    } else if (tag.kind === "property" && tag.name) {
      const path = tag.name.segments.map(({ text }) => text);
      if (path.length > 1 && path[0] === subject.name) path.shift();
      const member = descend(subject, path);
      if (tag.type) applyType(member, tag.type, parents().has(tag.name.text) ? [tag] : [], site);
      // On a member, the tag may be about that member or about its class.
      if (subject.kind === "member") enclosingClass(block, site)?.addMember(member);
    }
  }
}

function applyType(declaration: Declaration, type: TagType, tags: readonly Tag[], { scope }: Site): void {
  declaration.typing = "declared";
  // With the type `object` and some `@property` tags, those tags are the whole list of members.
  const isListed =
    takesMembers(type) && !type.text.endsWith("]") && tags.some(({ kind }) => kind === "property");
  if (!isListed) describeJsdocType(declaration, type.root, scope);
}

function place(declaration: Declaration, ownerPath: readonly string[], site: Site): Declaration {
  const { module } = site.extraction;
  const owner = locate(ownerPath, site);
  owner?.addMember(declaration);
  if (owner && !owner.name.startsWith("module:")) return declaration;
  module.scope.add(declaration);
  module.publish(declaration);
  module.exports.addMember(declaration);
  return declaration;
}

function locate([root, ...rest]: readonly string[], site: Site): Declaration | undefined {
  if (root === undefined) return undefined;
  // In `module:a~B#c`, it is `B` that gains a member.
  if (root.startsWith("module:") && rest.length > 0) return locate(rest, site);
  // The owners on the way are declared in some other file, or nowhere.
  return rest.reduce(
    (owner, name) =>
      name === "prototype"
        ? owner
        : (owner.members?.get(name)?.[0] ?? owner.addMember(new Declaration(name, "undeclared"))),
    extendable(site, root),
  );
}

function ownerPathOf(block: Block, tags: readonly Tag[]): string[] | undefined {
  const tag = tags.find(({ kind }) => kind === "memberof");
  return tag && namepathOf(block, tag);
}

function enclosingClass({ start }: Block, { extraction }: Site): Declaration | undefined {
  return extraction.classes.findLast((span) => span.start < start && start < span.end)?.declaration;
}
