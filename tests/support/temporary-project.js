import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** A file's content is text, bytes or `{ linkTo: path }`. */
export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    if (content.linkTo) fs.symlinkSync(content.linkTo, path.join(root, name));
    else fs.writeFileSync(path.join(root, name), content);
  }
}

/** Writes a package outside the checkout, and returns its folder. */
export function createProject(files) {
  const root = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), "jsdoc-integrity-"));
  writeFiles(root, { "package.json": '{ "name": "demo", "type": "module" }', ...files });
  return root;
}

export function removeProject(root) {
  fs.rmSync(root, { recursive: true, force: true });
}

export function withProject(files, action) {
  const root = createProject(files);
  try {
    return action(root);
  } finally {
    removeProject(root);
  }
}
