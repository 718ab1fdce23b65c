// The source's pane: its lines, coloured by the tokens, and each report under the line that it names.
"use strict";

const LANGUAGE_NAMES = { xe: "XE", xel: "XEL", xml: "XMLang" };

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
    const number = addPiece(pane, make("span", "number"), wholeLine(line));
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

function addSourcePane() {
    const pane = addPane("source", "Source", "", 48);
    pane.body.append(make("div", "lines"));
}

function drawSource() {
    const pane = paneNamed("source");
    pane.pieces = [];
    pane.header.querySelector("small")?.replaceChildren(LANGUAGE_NAMES[data.language]);
    pane.body.style.setProperty("--digits", String(String(data.source.length).length));
    const owners = new Int32Array(characters.length).fill(-1);
    tokens.forEach((token, index) => owners.fill(index, token.start, token.end));
    const lines = data.source.map((_, index) => drawLine(pane, index + 1, owners));
    const all = new DocumentFragment();
    for (const line of lines) all.append(line);
    for (const report of allReports().reverse()) placeReport(pane, lines, report);
    pane.body.querySelector(".lines")?.replaceChildren(all);
}

function allReports() {
    const texts = [...Object.values(data.stages), data.run].map((stage) => stage?.report ?? "");
    return texts.join("").split(/^(?=Error|Warning|Runtime error)/m);
}

function revealError() {
    const { body } = paneNamed("source");
    const error = body.querySelector(".report:not(.warning)");
    if (error instanceof HTMLElement) reveal(body, error);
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
