// Edits a document through the library that VS Code's own language clients are built on.
// @ts-nocheck: the library is fetched by the test, and the linter does not have it.
const assert = require("assert");
const { spawn } = require("child_process");
const rpc = require("vscode-jsonrpc/node");

async function main() {
    const server = spawn("xe", ["lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
    const ended = new Promise((resolve) => server.on("exit", resolve));
    const client = rpc.createMessageConnection(server.stdout, server.stdin);
    client.listen();
    const textDocument = { uri: "untitled:Untitled-1" };
    const diagnosticsAfter = (event, params) =>
        new Promise((resolve) => {
            client.onNotification("textDocument/publishDiagnostics", (published) =>
                resolve(published.diagnostics),
            );
            client.sendNotification(`textDocument/${event}`, params);
        });
    const ask = (method, params) =>
        client.sendRequest(`textDocument/${method}`, { textDocument, ...params });
    const range = (line, start, end) => ({
        start: { line, character: start },
        end: { line, character: end },
    });

    const { capabilities } = await client.sendRequest("initialize", { capabilities: {} });
    assert.equal(capabilities.textDocumentSync.change, 2);
    const text = 'größe=2\nfunction f():\n    return 1\nprint("😀", grösse)';
    const [error, ...others] = await diagnosticsAfter("didOpen", {
        textDocument: { ...textDocument, languageId: "xe", version: 1, text },
    });
    assert.deepEqual([error.range, others], [range(3, 12, 18), []]);
    const mended = await diagnosticsAfter("didChange", {
        textDocument: { ...textDocument, version: 2 },
        contentChanges: [{ range: range(3, 15, 17), text: "ß" }],
    });
    assert.deepEqual(
        mended.filter((diagnostic) => diagnostic.severity === 1),
        [],
    );

    const position = { line: 3, character: 13 };
    assert.equal((await ask("hover", { position })).contents.value, "größe: number");
    assert.deepEqual((await ask("definition", { position })).range, range(0, 0, 5));
    const symbols = (await ask("documentSymbol")).map(({ name, kind }) => `${name} ${kind}`);
    assert.deepEqual(symbols, ["größe 13", "f 12"]);
    assert.deepEqual(await ask("formatting"), [
        { range: range(0, 0, 7), newText: "größe = 2" },
        { range: range(3, 0, 18), newText: 'print("😀", größe)\n' },
    ]);
    await assert.rejects(client.sendRequest("no/such/method", {}), { code: -32601 });
    assert.deepEqual(await diagnosticsAfter("didClose", { textDocument }), []);
    await client.sendRequest("shutdown");
    await client.sendNotification("exit");
    assert.equal(await ended, 0);
    console.log("all well");
}

main();
