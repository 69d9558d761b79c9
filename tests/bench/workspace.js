const FILES_IN_A_PACKAGE = 100;

const method = (name) => `  /**
   * Does the ${name} step.
   * @param {number} size How much.
   * @returns {number} The rest.
   */
  ${name}(size) {
    return this.total - size;
  }
`;

/** A workspace of modules of about a hundred lines, as a map from file name to text. `main.js` has a dead link. */
export function workspaceOf(fileCount) {
  const files = {
    "package.json": '{ "name": "root", "workspaces": ["packages/*"] }',
    "packages/p0/main.js": "/** Like {@link Vanished}. */\nexport const a = 1;\n",
  };
  for (let n = 0; n < fileCount; n++) {
    const name = `p${Math.floor(n / FILES_IN_A_PACKAGE)}`;
    const methods = Array.from({ length: 12 }, (_, index) => method(`step${index}`));
    files[`packages/${name}/package.json`] = JSON.stringify({ name, type: "module" });
    files[`packages/${name}/src/part${n % 10}/Thing${n}.js`] =
      `export class Thing${n} {\n${methods.join("\n")}}\n`;
  }
  return files;
}
