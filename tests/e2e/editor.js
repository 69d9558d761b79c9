import { spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";

export const LANGUAGE_SERVER = "vscode-langservers-extracted@4.10.0";

/** Plays the editor for one open file. */
export async function openInEditor({ root, bin }, file, text) {
  const server = spawn(bin("vscode-eslint-language-server"), ["--stdio"], { cwd: root });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const workspaceFolder = { uri: pathToFileURL(root).href, name: "demo" };
  const uri = pathToFileURL(path.join(root, file)).href;
  const document = { text, version: 1 };

  function applyEdit({ range, newText }) {
    const offsetOf = ({ line, character }) =>
      document.text
        .split("\n")
        .slice(0, line)
        .reduce((sum, { length }) => sum + length + 1, character);
    document.text =
      document.text.slice(0, offsetOf(range.start)) + newText + document.text.slice(offsetOf(range.end));
  }
  const retype = () =>
    connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++document.version },
      contentChanges: [{ text: document.text }],
    });

  connection.onRequest("workspace/configuration", () => [
    {
      validate: "on",
      run: "onType",
      nodePath: null,
      workspaceFolder,
      experimental: {},
      problems: {},
      rulesCustomizations: [],
      codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
    },
  ]);
  connection.onRequest("workspace/applyEdit", ({ edit }) => {
    edit.documentChanges[0].edits.forEach(applyEdit);
    return { applied: true };
  });
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "javascript", ...document },
  });

  return {
    document,
    retype,
    squiggles: async () =>
      (await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri } })).items,
    async applyQuickFix(squiggle, title) {
      const actions = await connection.sendRequest("textDocument/codeAction", {
        textDocument: { uri },
        range: squiggle.range,
        context: { diagnostics: [squiggle] },
      });
      await connection.sendRequest(
        "workspace/executeCommand",
        actions.find((action) => action.title.includes(title)).command,
      );
      await retype();
    },
    close() {
      connection.dispose();
      server.kill();
    },
  };
}
