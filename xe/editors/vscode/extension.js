// Starts `xe lsp`, and passes VS Code's questions on to it. connection.js carries the messages.
// The server and VS Code both count columns in UTF-16 units, so positions pass unchanged.
const vscode = require("vscode");
const { Connection } = require("./connection.js");

const LANGUAGES = ["xe", "xel", "xmlang"];

/** @type {Connection | undefined} */
let server;

// ---- From the protocol's values to VS Code's

/** @typedef {{line: number, character: number}} Position */
/** @typedef {{start: Position, end: Position}} Range */
/** @typedef {{uri: string, range: Range}} Location */

/** @param {Range} range */
function rangeOf({ start, end }) {
    return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** @param {Location} location */
function locationOf({ uri, range }) {
    return new vscode.Location(vscode.Uri.parse(uri), rangeOf(range));
}

/** @param {{range: Range, newText: string}} edit */
function editOf({ range, newText }) {
    return new vscode.TextEdit(rangeOf(range), newText);
}

// The protocol counts severities and kinds from 1, and VS Code from 0.

/** @param {{range: Range, message: string, severity: number}} diagnostic */
function diagnosticOf({ range, message, severity }) {
    const diagnostic = new vscode.Diagnostic(rangeOf(range), message, severity - 1);
    diagnostic.source = "xe";
    return diagnostic;
}

/** @param {{name: string, kind: number, location: Location}} symbol */
function symbolOf({ name, kind, location }) {
    return new vscode.SymbolInformation(name, kind - 1, "", locationOf(location));
}

/** @param {{label: string, kind: number, detail: string}} completion */
function completionOf({ label, kind, detail }) {
    const item = new vscode.CompletionItem(label, kind - 1);
    item.detail = detail;
    return item;
}

// ---- Documents

/**
 * @param {string} event
 * @param {import("vscode").TextDocument} document
 */
function tell(event, document) {
    if (!LANGUAGES.includes(document.languageId)) return;
    const { languageId, version } = document;
    const textDocument = { uri: document.uri.toString(), languageId, version };
    const text = document.getText();
    server?.notify(`textDocument/${event}`, {
        textDocument: event === "didOpen" ? { ...textDocument, text } : textDocument,
        contentChanges: event === "didChange" ? [{ text }] : undefined,
    });
}

function followDocuments() {
    const { workspace } = vscode;
    workspace.textDocuments.forEach((document) => tell("didOpen", document));
    return [
        workspace.onDidOpenTextDocument((document) => tell("didOpen", document)),
        workspace.onDidChangeTextDocument(({ document }) => tell("didChange", document)),
        workspace.onDidSaveTextDocument((document) => tell("didSave", document)),
        workspace.onDidCloseTextDocument((document) => tell("didClose", document)),
    ];
}

// ---- Questions

/**
 * @param {string} method
 * @param {import("vscode").TextDocument} document
 * @param {Position} [at]
 * @param {object} [others] the request's other parameters
 */
function ask(method, document, at, others) {
    const textDocument = { uri: document.uri.toString() };
    const position = at && { line: at.line, character: at.character };
    return server?.request(`textDocument/${method}`, { textDocument, position, ...others });
}

function registerProviders() {
    const { languages } = vscode;
    return [
        languages.registerHoverProvider("xe", {
            async provideHover(document, at) {
                const hover = await ask("hover", document, at);
                if (!hover) return null;
                const code = new vscode.MarkdownString().appendCodeblock(
                    hover.contents.value,
                    "xe",
                );
                return new vscode.Hover(code, rangeOf(hover.range));
            },
        }),
        languages.registerDefinitionProvider("xe", {
            async provideDefinition(document, at) {
                const location = await ask("definition", document, at);
                return location && locationOf(location);
            },
        }),
        languages.registerReferenceProvider("xe", {
            async provideReferences(document, at, context) {
                return (await ask("references", document, at, { context }))?.map(locationOf);
            },
        }),
        languages.registerRenameProvider("xe", {
            async prepareRename(document, at) {
                return rangeOf(await ask("prepareRename", document, at));
            },
            async provideRenameEdits(document, at, newName) {
                const { changes } = await ask("rename", document, at, { newName });
                const edit = new vscode.WorkspaceEdit();
                edit.set(document.uri, changes[document.uri.toString()].map(editOf));
                return edit;
            },
        }),
        languages.registerDocumentSymbolProvider("xe", {
            async provideDocumentSymbols(document) {
                return (await ask("documentSymbol", document))?.map(symbolOf);
            },
        }),
        languages.registerCompletionItemProvider("xe", {
            async provideCompletionItems(document, at) {
                return (await ask("completion", document, at))?.map(completionOf);
            },
        }),
        languages.registerDocumentFormattingEditProvider("xe", {
            async provideDocumentFormattingEdits(document, options) {
                return (await ask("formatting", document, undefined, { options }))?.map(editOf);
            },
        }),
    ];
}

// ---- Starting and stopping

/** @param {import("vscode").ExtensionContext} context */
async function activate(context) {
    const program = vscode.workspace.getConfiguration("xe").get("path", "xe");
    const diagnostics = vscode.languages.createDiagnosticCollection("xe");
    context.subscriptions.push(diagnostics);
    server = new Connection(program, ["lsp", "--stdio"], (method, params) => {
        if (method !== "textDocument/publishDiagnostics") return;
        diagnostics.set(vscode.Uri.parse(params.uri), params.diagnostics.map(diagnosticOf));
    });
    try {
        await server.request("initialize", { processId: process.pid, capabilities: {} });
    } catch (error) {
        server = undefined;
        vscode.window.showErrorMessage(
            `Cannot start '${program} lsp' (${error}). Put xe on PATH, or set xe.path.`,
        );
        return;
    }
    server.notify("initialized", {});
    context.subscriptions.push(...followDocuments(), ...registerProviders());
}

async function deactivate() {
    await server?.request("shutdown").catch(() => {});
    server?.notify("exit");
}

module.exports = { activate, deactivate };
