// The source's pane: its lines, coloured by the tokens, and each report under the line that it names.
"use strict";

const LANGUAGE_NAMES = { xe: "XE", xel: "XEL", xml: "XMLang" };

/** @param {string} kind  of a token */
function colourOfToken(kind) {
    if (["keyword", "open", "close"].includes(kind)) return "kind";
    return ["number", "text", "value"].includes(kind) ? "literal" : "";
}

/**
 * Cuts a line into its tokens and the stretches between them.
 * @param {number} line
 * @param {Int32Array} owners  for each character, the index of its token or -1
 */
function stretchesOf(line, owners) {
    const stretches = [];
    const lineEnd = lineStarts[line] - 1;
    for (let start = lineStarts[line - 1], end = start; start < lineEnd; start = end) {
        const index = owners[start];
        while (end < lineEnd && owners[end] === index) end++;
        const colour =
            index >= 0 ? colourOfToken(tokens[index].kind) : tokens.length ? "faint" : "";
        const extent = index >= 0 ? () => extentOfToken(index) : undefined;
        stretches.push({ text: sourceText(start, end), colour, origin: { anchor: start, extent } });
    }
    return stretches;
}

/**
 * @param {string} text
 * @param {ReturnType<typeof stretchesOf>} stretches
 */
function drawLine(text, stretches) {
    const code = make("span", "code");
    const indent = Math.max(text.search(/[^ ]/), 0);
    code.style.setProperty("--indent", String(Math.min(indent, DEEPEST_WRAPPED_INDENT)));
    for (const stretch of stretches) code.append(make("span", stretch.colour, stretch.text));
    return make("div", "line", make("span", "number"), code);
}

/** @param {Pane} pane */
function linkedLines(pane) {
    const reuse = startDrawing(pane);
    const owners = new Int32Array(characters.length).fill(-1);
    tokens.forEach((token, index) => owners.fill(index, token.start, token.end));
    return data.source.map((text, index) => {
        const stretches = stretchesOf(index + 1, owners);
        const key = stretches.map((stretch) => `${stretch.colour} ${stretch.text}`).join("\n");
        const line = reuse(key, () => drawLine(text, stretches));
        const [number, , ...spans] = line.querySelectorAll("span");
        addPiece(pane, number, wholeLine(index + 1));
        spans.forEach((span, at) => addPiece(pane, span, stretches[at].origin));
        return line;
    });
}

function addSourcePane() {
    const pane = addPane("source", "Source", "", 48);
    pane.body.append(make("div", "lines"));
}

function drawSource() {
    const pane = paneNamed("source");
    pane.header.querySelector("small")?.replaceChildren(LANGUAGE_NAMES[data.language]);
    pane.body.style.setProperty("--digits", String(String(data.source.length).length));
    for (const culprit of pane.body.querySelectorAll(".culprit"))
        culprit.classList.remove("culprit");
    const lines = linkedLines(pane);
    updateChildren(/** @type {Element} */ (pane.body.querySelector(".lines")), lines);
    for (const report of allReports().reverse()) placeReport(pane, lines, report);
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
