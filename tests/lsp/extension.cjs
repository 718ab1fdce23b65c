// Usage: node extension.cjs FOLDER
//
// Runs the extension in FOLDER against the real server, with a stand-in for VS Code that records what
// the extension gives it. Each of its classes only keeps the arguments of its constructor.
// @ts-nocheck: the stand-in has only as much of the real types as the extension uses.
const assert = require("assert");
const Module = require("module");

const document = {
    uri: { toString: () => "file:///a.xe" },
    languageId: "xe",
    version: 1,
    getText: () => "total=1\nprint(totl, total)\n",
};
const providers = {};
let onDiagnostics;
const published = new Promise((resolve) => (onDiagnostics = resolve));

class Recorded {
    constructor(...parts) {
        this.parts = parts;
    }
    appendCodeblock(code) {
        return code;
    }
    set(uri, edits) {
        this.parts = edits;
    }
}

const orElse = (known, other) => new Proxy(known, { get: (_, name) => known[name] ?? other });
const vscode = orElse(
    {
        Uri: { parse: (uri) => uri },
        workspace: orElse(
            { textDocuments: [document], getConfiguration: () => ({ get: (_, usual) => usual }) },
            () => {},
        ),
        languages: orElse(
            { createDiagnosticCollection: () => ({ set: (_, list) => onDiagnostics(list) }) },
            (_, provider) => Object.assign(providers, provider),
        ),
    },
    Recorded,
);
const load = Module._load;
Module._load = (name, ...others) => (name === "vscode" ? vscode : load(name, ...others));

async function main(folder) {
    const extension = require(`${folder}/${require(`${folder}/package.json`).main}`);
    await extension.activate({ subscriptions: [] });
    const [range, message, severity] = (await published)[0].parts;
    assert.deepEqual([range.parts, severity], [[1, 6, 1, 10], 0]);
    assert.match(message, /did you mean 'total'/);
    const at = { line: 1, character: 13 };
    assert.equal((await providers.provideHover(document, at)).parts[0], "total: number");
    assert.deepEqual(
        (await providers.provideDefinition(document, at)).parts[1].parts,
        [0, 0, 0, 5],
    );
    assert.equal((await providers.provideReferences(document, at, {})).length, 2);
    assert.equal((await providers.provideRenameEdits(document, at, "sum")).parts.length, 2);
    await assert.rejects(providers.prepareRename(document, { line: 1, character: 0 }));
    assert.deepEqual((await providers.provideDocumentSymbols(document))[0].parts[1], 12);
    assert.deepEqual((await providers.provideCompletionItems(document, at))[0].parts, ["total", 5]);
    const [edit] = await providers.provideDocumentFormattingEdits(document, {});
    assert.equal(edit.parts[1], "total = 1");
    await extension.deactivate();
    console.log("all well");
}

main(process.argv[2]);
