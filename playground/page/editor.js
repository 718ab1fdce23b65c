// Typing in the source's pane. A plain <textarea> with clear letters lies on top of the drawn lines,
// so undo, pasting and a phone's keyboard are the browser's own, while colours show through.
//
// A report between two lines pushes the later lines down, which a textarea cannot do. So the whole
// textarea is moved to fit the line that is in use: the caret's, or the one under the pointer.
"use strict";

const INDENT = "    ";

/** @param {string} label */
function makeTextarea(label) {
    const textarea = document.createElement("textarea");
    Object.assign(textarea, { ariaLabel: label, wrap: "off", spellcheck: false });
    textarea.setAttribute("autocapitalize", "off");
    textarea.setAttribute("autocorrect", "off");
    return textarea;
}

const editor = Object.assign(makeTextarea("Source"), { id: "editor" });

function drawnLines() {
    return [...byId("source").querySelectorAll(".line")];
}

/** @param {number} offset  in the textarea */
function positionOf(offset) {
    const lines = editor.value.slice(0, offset).split("\n");
    return { index: lines.length - 1, column: lines[lines.length - 1].length };
}

function caretLineIndex() {
    const isBackward = editor.selectionDirection === "backward";
    return positionOf(isBackward ? editor.selectionStart : editor.selectionEnd).index;
}

// ---- Keeping the textarea and the drawn lines together

/** @param {number} index  of a line */
function fitEditorTo(index) {
    const lines = drawnLines();
    const lineHeight = parseFloat(getComputedStyle(editor).lineHeight);
    /** @param {number} at */
    const shiftFor = (at) =>
        lines[at].getBoundingClientRect().top -
        lines[0].getBoundingClientRect().top -
        at * lineHeight;
    if (!lines[index] || !lines[caretLineIndex()]) return;
    editor.style.top = `${shiftFor(index)}px`;
    editor.scrollTo(0, 0);
    editor.classList.toggle("away", Math.abs(shiftFor(index) - shiftFor(caretLineIndex())) > 4);
}

/**
 * @param {number} offset  in the textarea
 * @returns {[Node, number]} the same place in the drawn lines
 */
function drawnPoint(offset) {
    let { index, column } = positionOf(offset);
    const code = drawnLines()[index].children[1];
    const texts = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    for (let text = texts.nextNode(); text instanceof Text; text = texts.nextNode()) {
        if (column <= text.length) return [text, column];
        column -= text.length;
    }
    return [code, 0];
}

// The textarea's own selection would be out of place on the far side of a report.
function followCaret() {
    fitEditorTo(caretLineIndex());
    const range = new Range();
    range.setStart(...drawnPoint(editor.selectionStart));
    range.setEnd(...drawnPoint(editor.selectionEnd));
    /** @type {any} */ (CSS).highlights?.set("selected", new Highlight(range));
}

// The textarea never scrolls, so its pane must.
function revealCaret() {
    const [pane, caret] = [byId("source"), new Range()];
    caret.setStart(...drawnPoint(editor.selectionEnd));
    const line = drawnLines()[caretLineIndex()].getBoundingClientRect();
    const x = caret.getClientRects()[0]?.x ?? line.left;
    const { left, top } = pane.getBoundingClientRect();
    /** @type {(position: number, room: number) => number} */
    const overshoot = (position, room) => position - clamp(position, 0, room);
    pane.scrollLeft += overshoot(x - left - 3 * line.height, pane.clientWidth - 4 * line.height);
    pane.scrollTop += overshoot(line.top - top, pane.clientHeight - line.height);
}

/** @param {PointerEvent} event */
function followPointer({ clientY }) {
    const lines = drawnLines();
    const index = lines.findIndex((line) => line.getBoundingClientRect().bottom > clientY);
    fitEditorTo(index < 0 ? lines.length - 1 : index);
}

// What was typed shows at once. Its colours come when xe-lex has seen it.
function drawTypedLines() {
    const [lines, typed] = [drawnLines(), editor.value.split("\n")];
    /** @type {(line: Element | undefined, text: string | undefined) => boolean} */
    const isSame = (line, text) => line?.textContent === text;
    const most = Math.min(lines.length, typed.length);
    let [head, tail] = [0, 0];
    while (head < most && isSame(lines[head], typed[head])) head++;
    while (head + tail < most && isSame(lines.at(-1 - tail), typed.at(-1 - tail))) tail++;

    const fresh = new DocumentFragment();
    for (const text of typed.slice(head, typed.length - tail))
        fresh.append(make("div", "line", make("span", "number"), make("span", "code", text)));
    byId("source")
        .querySelector(".lines")
        ?.insertBefore(fresh, lines[head] ?? null);
    for (const line of lines.slice(head, lines.length - tail)) line.remove();
    followCaret();
}

// ---- Keys

/**
 * Unlike a change of the value, this command can be undone with Ctrl+Z.
 * @param {string} text
 */
function typeText(text) {
    document.execCommand(text ? "insertText" : "delete", false, text);
}

/** @param {number} offset */
function startOfLine(offset) {
    return offset - positionOf(offset).column;
}

/** @param {boolean} isOutward */
function shiftSelectedLines(isOutward) {
    const [start, end] = [startOfLine(editor.selectionStart), editor.selectionEnd];
    const wasCaret = editor.selectionStart === end;
    const text = editor.value.slice(start, end);
    const shifted = isOutward
        ? text.replace(/^( {1,4}|\t)/gm, "")
        : text.replace(/^(?=.)/gm, INDENT);
    if (shifted === text) return;
    editor.setSelectionRange(start, end);
    typeText(shifted);
    if (!wasCaret) editor.setSelectionRange(start, start + shifted.length);
}

// Tab indents only once the user has typed or clicked here, and no longer after Escape. So Tab can
// pass through the page without being trapped.
let tabIndents = false;

/** @param {KeyboardEvent} event */
function handleEditorKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.key === "Tab" && tabIndents) {
        event.preventDefault();
        const isPlain = !event.shiftKey && editor.selectionStart === editor.selectionEnd;
        if (isPlain) typeText(INDENT);
        else shiftSelectedLines(event.shiftKey);
    } else if (event.key === "Enter") {
        event.preventDefault();
        const before = editor.value.slice(
            startOfLine(editor.selectionStart),
            editor.selectionStart,
        );
        typeText(`\n${/^[ \t]*/.exec(before)?.[0]}`);
    }
    if (event.key !== "Tab" && event.key !== "Shift") tabIndents = event.key !== "Escape";
}

/** @param {() => void} onChange */
function addEditor(onChange) {
    const { body } = paneNamed("source");
    body.removeAttribute("tabindex");
    body.append(make("div", "sheet", ...body.children, editor));
    editor.addEventListener("input", () => {
        drawTypedLines();
        onChange();
        revealCaret();
    });
    editor.addEventListener("keydown", handleEditorKey);
    editor.addEventListener("click", () => (tabIndents = true));
    editor.addEventListener("blur", () => (tabIndents = false));
    document.addEventListener("selectionchange", () => {
        if (document.activeElement === editor) followCaret();
    });
    body.addEventListener("pointermove", followPointer);
    body.addEventListener("pointerdown", followPointer);
    body.addEventListener("pointerleave", ({ pointerType }) => {
        if (pointerType === "mouse") followCaret(); // a finger leaves before its tap is placed
    });
}
