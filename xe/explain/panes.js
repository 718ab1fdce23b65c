// The six panes. Each is a list of pieces, and each piece knows where in the source it came from.
// That is all the linking there is: to highlight an extent, every pane marks the pieces inside it.
"use strict";

/**
 * @typedef {object} Piece
 * @property {HTMLElement} element
 * @property {number} anchor  its position in the source, or NO_ANCHOR
 * @property {number} line  set instead if it stands for a whole line
 * @property {() => Extent | undefined} [extent]  what pointing at it means
 *
 * @typedef {object} Pane
 * @property {string} name
 * @property {string} title
 * @property {HTMLElement} box
 * @property {HTMLElement} body
 * @property {Piece[]} pieces
 */

/** @type {{name: StageName, title: string, maker: string, width: number}[]} */
const STAGES = [
    { name: "tokens", title: "Tokens", maker: "xe-lex", width: 20 },
    { name: "ast", title: "AST", maker: "xe-parse", width: 25 },
    { name: "checked", title: "Checked tree", maker: "xe-check", width: 34 },
    { name: "bytecode", title: "Bytecode", maker: "xe-run", width: 31 },
    { name: "rust", title: "Rust", maker: "xe-rust", width: 34 },
];

const DEEPEST_INDENT = 60;

// A row that wraps needs most of its pane for itself.
const DEEPEST_WRAPPED_INDENT = 14;

/** @type {Pane[]} */
const panes = [];

/** @type {WeakMap<Element, Piece>} */
const pieceOf = new WeakMap();

/**
 * @param {string} name
 * @param {string} title
 * @param {string} subtitle
 * @param {number} width  its share of the page
 */
function addPane(name, title, subtitle, width) {
    const body = make("div", "body");
    Object.assign(body, { id: name, tabIndex: 0, role: "group", ariaLabel: title });
    const box = make(
        "section",
        "box",
        make("h2", "", `${title} `, make("small", "", subtitle)),
        body,
    );
    box.style.flexGrow = String(width);
    byId("panes").append(box);
    /** @type {Pane} */
    const pane = { name, title, box, body, pieces: [] };
    panes.push(pane);
    return pane;
}

/**
 * @param {Pane} pane
 * @param {HTMLElement} element
 * @param {Partial<Piece>} origin
 */
function addPiece(pane, element, origin) {
    const piece = { element, anchor: NO_ANCHOR, line: 0, ...origin };
    pane.pieces.push(piece);
    if (!piece.extent) return element;
    pieceOf.set(element, piece);
    element.classList.add("linked");
    return element;
}

/** @param {number} line */
function wholeLine(line) {
    return { line, extent: () => extentOfLine(line) };
}

// ---- The source

/** @param {string} kind  of a token */
function colourOfToken(kind) {
    if (["keyword", "open", "close"].includes(kind)) return "kind";
    return ["number", "text", "value"].includes(kind) ? "literal" : "";
}

/**
 * @param {Pane} pane
 * @param {number} line
 * @param {Int32Array} owners  for each character, the index of its token or -1
 */
function drawLine(pane, line, owners) {
    const number = addPiece(pane, make("span", "number", String(line)), wholeLine(line));
    const code = make("span", "code");
    const indent = Math.max(data.source[line - 1].search(/[^ ]/), 0);
    code.style.setProperty("--indent", String(Math.min(indent, DEEPEST_WRAPPED_INDENT)));
    const lineEnd = lineStarts[line] - 1;
    for (let start = lineStarts[line - 1], end = start; start < lineEnd; start = end) {
        const index = owners[start];
        while (end < lineEnd && owners[end] === index) end++;
        const colour =
            index >= 0 ? colourOfToken(tokens[index].kind) : tokens.length ? "faint" : "";
        const extent = index >= 0 ? () => extentOfToken(index) : undefined;
        code.append(
            addPiece(pane, make("span", colour, sourceText(start, end)), { anchor: start, extent }),
        );
    }
    return make("div", "line", number, code);
}

function drawSource() {
    const longest = lineCharacters.reduce((most, line) => Math.max(most, line.length), 0);
    const language = { xe: "XE", xel: "XEL", xml: "XMLang" }[data.language];
    const pane = addPane("source", "Source", language, clamp(longest + 6, 30, 50));
    const owners = new Int32Array(characters.length).fill(-1);
    tokens.forEach((token, index) => owners.fill(index, token.start, token.end));
    pane.body.style.setProperty("--digits", String(String(data.source.length).length));
    const lines = data.source.map((_, index) => drawLine(pane, index + 1, owners));
    for (const line of lines) pane.body.append(line);
    const reports = [...Object.values(data.stages), data.run].map((stage) => stage?.report ?? "");
    for (const report of reports
        .join("")
        .split(/^(?=Error|Warning|Runtime error)/m)
        .reverse())
        placeReport(pane, lines, report);
}

/**
 * Puts a report under the line that it names. It needs no copy of that line there, nor its place.
 * @param {Pane} pane
 * @param {HTMLElement[]} lines
 * @param {string} report
 */
function placeReport(pane, lines, report) {
    const [heading, ...rest] = report.split("\n");
    const place = rest
        .map((text) => /^ {2}(?:at|called from) (.*):(\d+):(\d+)(?: in .*)?$/.exec(text))
        .find((match) => match?.[1] === data.files[0]);
    const anchor = place ? offsetOf(parsePlace(`${place[2]}:${place[3]}`)) : NO_ANCHOR;
    if (anchor === NO_ANCHOR) return;
    const isWarning = heading.startsWith("Warning");
    const advice = rest.filter((text) => text.startsWith("  help: ")).map((text) => text.trim());
    const element = make(
        "div",
        isWarning ? "report warning" : "report",
        [heading, ...advice].join("\n"),
    );
    lines[lineAt(anchor) - 1].after(element);
    if (isWarning) return;
    pane.pieces.find((piece) => piece.anchor === anchor)?.element.classList.add("culprit");
}

// ---- The stages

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

/**
 * An instruction leaves out its position and its padding, which a narrow pane has no room for.
 * @param {Row} row
 */
function drawInstruction([text]) {
    const parts = /^ *(\d+) +(?:\d+:\S+ +)?(\S+) *(.*)$/s.exec(text);
    if (!parts) return make("div", "row heading", text);
    const [, number, name, operands] = parts;
    return makeRow(0, [
        make("span", "faint", number.padStart(2)),
        " ",
        make("span", "kind", name),
        ` ${operands.replace(/-> (?=\d+\)?(?: |$))/g, "→\u00a0")}`,
    ]);
}

/**
 * @param {StageName} name
 * @param {Row} row
 */
function drawRow(name, row) {
    const [text, , depth, isSource] = row;
    if (name === "rust") {
        const code = text.trimStart();
        const element = makeRow((text.length - code.length) / 4, [code]);
        element.classList.toggle("echo", isSource);
        return element;
    }
    if (isSource) return make("div", "row echo", text.replace(/\| +/, "| "));
    if (name === "bytecode") return drawInstruction(row);
    if (name !== "tokens" && depth === 0) return makeRow(0, colourWords(text.split(" ")[0]));
    return makeRow(
        depth,
        colourWords(text, name === "checked" ? typeIndexOf(text) : 0),
        DEEPEST_INDENT,
    );
}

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
    if (name === "bytecode") return { anchor, extent: () => extentAt(anchor) };
    return {
        anchor,
        extent: () => extentOfRange((name === "ast" ? astRanges : checkedRanges)[index], anchor),
    };
}

/** @param {typeof STAGES[number]} stage */
function drawStage({ name, title, maker, width }) {
    const stage = data.stages[name];
    const pane = addPane(name, title, maker, !stage ? 17 : stage.failed ? 60 : width);
    if (name === "ast" || name === "checked") pane.body.classList.add("tree");
    if (name !== "bytecode" && name !== "rust" && stage?.rows.length)
        pane.body.classList.add("unwrapped");
    if (!stage) pane.body.append(make("div", "note", "Not made: an earlier stage failed."));
    if (stage?.failed) pane.body.append(make("div", "report", stage.report));
    // The Rust starts with lines that are the same for every program.
    const isPreamble = (/** @type {Row} */ row) => !row[3] && /^(\/\/|#!|use |$)/.test(row[0]);
    const first = name === "rust" ? (stage?.rows.findIndex((row) => !isPreamble(row)) ?? 0) : 0;
    stage?.rows.forEach((row, index) => {
        if (index < first) return;
        const element = addPiece(pane, drawRow(name, row), originOf(name, row, index));
        if (name !== "rust")
            element.title =
                parsePlace(row[1]).column > 0 && name !== "bytecode"
                    ? `${row[1]} ${row[0]}`
                    : row[0].trim();
        pane.body.append(element);
    });
    if (name === "rust" && stage?.rows.length)
        pane.body.append(
            make("div", "note", "The runtime is left out here; xe show rust prints it all."),
        );
}

// ---- Highlighting

/** @type {Record<string, HTMLElement[]>} */
const marked = { chosen: [], now: [] };

/**
 * A piece at the extent's own position is marked strongly, and the rest of what is inside weakly.
 * @param {Piece} piece
 * @param {Extent} extent
 * @param {{first: number, last: number, own: number}} lines  of the extent
 * @returns {"" | "-part" | undefined}
 */
function strengthOf({ element, anchor, line }, extent, lines) {
    if (line > 0 && line === lines.own && !element.matches(".echo")) return "";
    if (line > 0) return lines.first <= line && line <= lines.last ? "-part" : undefined;
    if (anchor < extent.start || anchor >= extent.end) return undefined;
    return anchor === extent.anchor ? "" : "-part";
}

/**
 * @param {"chosen" | "now"} colour
 * @param {Extent | undefined} extent
 * @param {(pane: Pane) => boolean} mayScroll
 */
function highlight(colour, extent, mayScroll) {
    for (const element of marked[colour].splice(0))
        element.classList.remove(colour, `${colour}-part`);
    if (!extent) return;
    const lines = {
        first: lineAt(extent.start),
        last: lineAt(extent.end - 1),
        own: lineAt(Math.max(extent.anchor, extent.start)),
    };
    for (const pane of panes) {
        /** @type {Record<string, HTMLElement | undefined>} */
        const firstOf = {};
        for (const piece of pane.pieces) {
            const strength = strengthOf(piece, extent, lines);
            if (strength === undefined) continue;
            piece.element.classList.add(colour + strength);
            marked[colour].push(piece.element);
            firstOf[strength] ??= piece.element;
        }
        const target = firstOf[""] ?? firstOf["-part"];
        if (target && mayScroll(pane)) reveal(pane.body, target);
    }
}
