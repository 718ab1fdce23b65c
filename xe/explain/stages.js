// The stages' panes: a row for each token, node or instruction, linked to its place in the source.
"use strict";

/**
 * @typedef {object} StageKind
 * @property {StageName} name
 * @property {string} title
 * @property {string} maker
 * @property {number} width  its share of the page
 * @property {string} look  the classes of its pane's body
 * @property {(row: Row) => HTMLElement} drawRow
 * @property {boolean} [startsShown]
 * @property {boolean} [hasGraph]
 */

/** @type {StageKind[]} */
// prettier-ignore
const STAGES = [
    { name: "tokens", title: "Tokens", maker: "xe-lex", width: 24, look: "unwrapped", drawRow: drawToken, startsShown: true },
    { name: "ast", title: "AST", maker: "xe-parse", width: 30, look: "unwrapped tree", drawRow: drawAstNode, startsShown: true },
    { name: "checked", title: "Checked tree", maker: "xe-check", width: 44, look: "unwrapped tree", drawRow: drawCheckedNode },
    { name: "flow", title: "Flow graph", maker: "xe-flow", width: 50, look: "", drawRow: drawFlowLine, hasGraph: true },
    { name: "optimised", title: "Optimised", maker: "xe-opt", width: 50, look: "", drawRow: drawFlowLine, hasGraph: true },
    { name: "bytecode", title: "Bytecode", maker: "xe-run", width: 38, look: "", drawRow: drawInstruction, startsShown: true },
    { name: "asm", title: "Assembly", maker: "xe-asm", width: 44, look: "", drawRow: drawAssemblyLine },
    { name: "rust", title: "Rust", maker: "xe-rust", width: 46, look: "", drawRow: drawRustLine },
];

const DEEPEST_INDENT = 60;

// A row that wraps needs most of its pane for itself.
const DEEPEST_WRAPPED_INDENT = 14;

// The browser lays out only the chunks that are in sight, so a long pane costs little.
const ROWS_IN_CHUNK = 50;

// ---- One row

/**
 * Colours the words of a token or node: its kind, any strings, and the word at `typeIndex`.
 * @param {string} text
 * @param {number} typeIndex
 */
function colourWords(text, typeIndex = 0) {
    return text.split(/ (.*)/s, 2).flatMap((part, index) => {
        if (index === 0) return [make("span", "kind", part)];
        if (part.includes('"') || typeIndex === 0)
            return [" ", make("span", part.endsWith('"') ? "literal" : "", part)];
        const words = part.split(" ");
        return words.flatMap((word, at) => [
            " ",
            at + 1 === typeIndex ? make("span", "type", word) : word,
        ]);
    });
}

/**
 * Which word of a checked node is its type; 0 if none is. docs/formats.md has the forms.
 * @param {string} text
 */
function typeIndexOf(text) {
    if (/^(const|get|op|call|field|and|or|if|block) /.test(text)) return 1;
    if (/^(let|parameter|function|native|global|member|labelled|try) /.test(text)) return 2;
    return text.startsWith("for ") ? 3 : 0;
}

/**
 * @param {number} indent
 * @param {(Node | string)[]} children
 */
function makeRow(indent, children, deepest = DEEPEST_WRAPPED_INDENT) {
    const row = make("div", "row", ...children);
    if (indent > 0) row.style.setProperty("--indent", String(Math.min(indent, deepest)));
    return row;
}

/** @param {Row} row */
function drawToken([text]) {
    return makeRow(0, colourWords(text));
}

/**
 * @param {Row} row
 * @param {number} typeIndex
 */
function drawAstNode([text, , depth], typeIndex = 0) {
    if (depth === 0) return makeRow(0, colourWords(text.split(" ")[0]));
    return makeRow(depth, colourWords(text, typeIndex), DEEPEST_INDENT);
}

/** @param {Row} row */
function drawCheckedNode(row) {
    return drawAstNode(row, typeIndexOf(row[0]));
}

/**
 * The words of a line of a flow stream, without its position, and without the spellings after `|`.
 * @param {string} text
 */
function flowWords(text) {
    /** @type {string[]} */
    const words = text.match(/"(?:\\.|[^"\\])*"|\S+/g) ?? [];
    const position = words.slice(0, 2).findIndex((word) => /^\d+:\d+(@\d+)?$/.test(word));
    if (position >= 0) words.splice(position, 1);
    return words.includes("|") ? words.slice(0, words.indexOf("|")) : words;
}

/** @param {Row} row */
function drawFlowLine([text]) {
    const words = flowWords(text);
    if (/^(function|main|native)$/.test(words[0]))
        return make("div", "row heading", words.join(" "));
    if (words[0] === "block") return make("div", "row label", words.join(" "));
    const roles = words[2] === "=" ? ["", "type", "", "kind"] : ["kind"];
    const spans = words.map((word, index) =>
        make("span", roles[index] ?? (word.startsWith('"') ? "literal" : ""), word),
    );
    return makeRow(/^\s/.test(text) ? 2 : 0, spans.flatMap((span) => [" ", span]).slice(1));
}

/**
 * An instruction leaves out its position and its padding, which a narrow pane has no room for.
 * @param {Row} row
 */
function drawInstruction([text]) {
    const parts = /^ *(\d+) +(?:\d+:\S+ +)?(\S+) *(.*)$/s.exec(text);
    if (/^(#|\/\/|;) /.test(text)) return make("div", "row faint", text);
    if (!parts) return make("div", "row heading", text);
    const [, number, name, operands] = parts;
    return makeRow(0, [
        make("span", "faint", number.padStart(2)),
        " ",
        make("span", "kind", name),
        ` ${operands.replace(/-> (?=\d+\)?(?: |$))/g, "→\u00a0")}`,
    ]);
}

/** @param {Row} row */
function drawAssemblyLine([text]) {
    const parts = /^\s+(\S+)\s*(.*?)(\s+(?:#|\/\/|;) .*)?$/s.exec(text);
    if (!parts) return make("div", /^\.?L/.test(text) ? "row label" : "row heading", text);
    const [, name, operands, comment = ""] = parts;
    if (/^[.#/;]/.test(name)) return makeRow(2, [make("span", "faint", text.trim())]);
    return makeRow(2, [
        make("span", "kind", name),
        ` ${operands}`,
        make("span", "faint", comment.replace(/^\s+/, "  ")),
    ]);
}

/** @param {Row} row */
function drawRustLine([text]) {
    const code = text.trimStart();
    return makeRow((text.length - code.length) / 2, [code]);
}

/**
 * A comment that repeats a source line.
 * @param {Row} row
 */
function drawEcho([text]) {
    const code = text.trimStart();
    const element = makeRow((text.length - code.length) / 2, [code.replace(/\| +/, "| ")]);
    element.classList.add("echo");
    return element;
}

// ---- A whole pane

/**
 * @param {StageName} name
 * @param {Row} row
 * @param {number} index
 * @returns {Partial<Piece>}
 */
function originOf(name, row, index) {
    const place = parsePlace(row[1]);
    const anchor = offsetOf(place);
    if (anchor === NO_ANCHOR) return {};
    if (place.column === 0) return wholeLine(lineAt(anchor));
    if (name === "tokens") return { anchor, extent: () => extentOfToken(index) };
    if (name !== "ast" && name !== "checked") return { anchor, extent: () => extentAt(anchor) };
    return {
        anchor,
        extent: () => extentOfRange((name === "ast" ? astRanges : checkedRanges)[index], anchor),
    };
}

/**
 * @param {Pane} pane
 * @param {StageKind} kind
 * @param {Row[]} rows
 */
function linkedRows(pane, { name, drawRow }, rows) {
    const reuse = startDrawing(pane);
    return rows.map((row, index) => {
        const [text, place, depth, isSource] = row;
        const element = reuse(`${depth} ${text}`, () => (isSource ? drawEcho(row) : drawRow(row)));
        const lacksPlace = /:[1-9]/.test(place) && !text.includes(place);
        const title = lacksPlace ? `${place} ${text}` : text.trim();
        if (element.title !== title) element.title = title;
        return addPiece(pane, element, originOf(name, row, index));
    });
}

/**
 * @param {HTMLElement} body  whose chunks are used again
 * @param {HTMLElement[]} elements
 */
function drawChunks(body, elements) {
    const spare = [...body.children].filter((child) => child.matches(".chunk")).reverse();
    const chunks = [];
    for (let start = 0; start < elements.length; start += ROWS_IN_CHUNK) {
        const chunk = /** @type {HTMLElement} */ (spare.pop() ?? make("div", "chunk"));
        updateChildren(chunk, elements.slice(start, start + ROWS_IN_CHUNK));
        chunk.style.setProperty("--rows", String(chunk.childElementCount));
        chunks.push(chunk);
    }
    updateChildren(body, chunks);
}

/**
 * The Rust starts with lines that are the same for every program, and the assembly repeats each
 * line's number for a debugger.
 * @param {StageName} name
 * @param {Row[]} rows
 */
function rowsWorthShowing(name, rows) {
    if (name === "asm") return rows.filter(([text]) => !/^\s+\.loc\s/.test(text));
    if (name !== "rust") return rows;
    const first = rows.findIndex(
        ([text, , , isSource]) => isSource || !/^(\/\/|#!|use |$)/.test(text),
    );
    return rows.slice(Math.max(first, 0));
}

/** @param {Pane} pane */
function drawStage(pane) {
    const kind = STAGES[panes.indexOf(pane) - 1];
    const stage = data.stages[kind.name];
    if (!stage || stage.failed) {
        pane.pieces = [];
        pane.body.className = "body";
        const note = make("div", "note", "Not made: an earlier stage failed.");
        pane.body.replaceChildren(stage ? make("div", "report", stage.report) : note);
        return;
    }
    const rows = rowsWorthShowing(kind.name, stage.rows);
    const elements = linkedRows(pane, kind, rows);
    pane.body.className = `body ${kind.look}`;
    if (pane.isGraph) pane.body.replaceChildren(drawGraphs(rows, elements));
    else drawChunks(pane.body, elements);
    const note = stage.note ?? (kind.name === "rust" && "xe show rust adds the runtime.");
    if (note) pane.body.append(make("div", "note", note));
}

// The switch of a stage that failed says so, since its pane may be hidden.
function markFailedStages() {
    for (const { name } of STAGES) {
        const label = paneNamed(name).toggle.parentElement;
        label?.classList.toggle("failed", Boolean(data.stages[name]?.failed));
    }
}

/**
 * @param {Pane} pane
 * @param {() => void} redraw
 */
function addGraphButton(pane, redraw) {
    const button = makeButton("Graph", () => {
        pane.isGraph = !pane.isGraph;
        button.textContent = pane.isGraph ? "Text" : "Graph";
        redraw();
    });
    button.id = `graph-${pane.name}`;
    pane.header.append(button);
}

/** @param {(pane: Pane) => void} redraw  a hidden pane is drawn only when it is shown */
function addStagePanes(redraw) {
    for (const { name, title, maker, width, startsShown = false, hasGraph } of STAGES) {
        const pane = addPane(name, title, maker, width);
        showPane(pane, startsShown);
        if (hasGraph) addGraphButton(pane, () => redraw(pane));
        byId("toggles").append(make("label", "", pane.toggle, title));
        pane.toggle.addEventListener("change", () => {
            showPane(pane, pane.toggle.checked);
            redraw(pane);
            if (pane.toggle.checked) pane.box.scrollIntoView({ block: "nearest" });
        });
    }
}
