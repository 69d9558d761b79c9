import ts from "typescript";

export function parseWithTypeScript(code, file = "main.js") {
  return ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
}

/** Every JSDoc block that TypeScript attaches to a node. */
export function jsdocBlocksOf(sourceFile) {
  const blocks = new Map();
  (function visit(node) {
    for (const block of node.jsDoc ?? []) blocks.set(block.pos, block);
    ts.forEachChild(node, visit);
  })(sourceFile);
  return [...blocks.values()];
}

/** The tags that TypeScript put directly under a tag. */
export function childTagsOf(tag) {
  const holder =
    tag.typeExpression?.kind === ts.SyntaxKind.JSDocTypeExpression
      ? tag.typeExpression.type
      : tag.typeExpression;
  if (holder && ts.isJSDocTypeLiteral(holder)) return holder.jsDocPropertyTags ?? [];
  if (holder && ts.isJSDocSignature(holder)) {
    return [...holder.parameters, ...(holder.type ? [holder.type] : [])];
  }
  return [];
}

export function nameOf({ name }) {
  const spell = (node) => (ts.isQualifiedName(node) ? `${spell(node.left)}.${node.right.text}` : node.text);
  return name && spell(name);
}
