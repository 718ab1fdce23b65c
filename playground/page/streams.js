// Editing a stream: the `sed` in the pipe. A pane's Edit button swaps its rows for the stream's text,
// and whatever is typed there goes to the next stage.
//
// An edit holds for as long as its stage writes what it wrote when the edit was made. If the source
// changes, the edit is set aside, and not lost: it holds again if the source is changed back.
"use strict";

/**
 * @typedef {object} StreamEditor
 * @property {HTMLTextAreaElement} textarea
 * @property {HTMLElement} button  Edit, or Done
 * @property {HTMLElement} complaint  what a later stage said about the edit
 */

/** @type {Map<StageName, StreamEditor>} */
const streamEditors = new Map();

/** @type {Filled["outcomes"]} of the stages that ran last */
let outcomes = {};

/** @param {StageName} name */
function isEdited(name) {
    const outcome = outcomes[name];
    return Boolean(work.edits[name] && outcome && outcome.passedOn !== outcome.written);
}

/**
 * The caret starts at the end of the line of the row that was clicked.
 * @param {Pane} pane
 * @param {HTMLTextAreaElement} textarea
 */
function putCaretAtCursor(pane, textarea) {
    const row = cursor ? pane.pieces.indexOf(cursor) : -1;
    const hasCommentRows = pane.name === "flow" || pane.name === "optimised";
    const lines = [...textarea.value.matchAll(hasCommentRows ? /^.*$/gm : /^ *[^; \n].*$/gm)];
    const line = row < 0 ? undefined : lines[pane.name === "tokens" ? row + 1 : row];
    const offset = line ? line.index + line[0].length : 0;
    textarea.setSelectionRange(offset, offset);
    const linesAbove = textarea.value.slice(0, offset).split("\n").length;
    const lineHeight = parseFloat(getComputedStyle(textarea).lineHeight);
    textarea.scrollTop = linesAbove * lineHeight - textarea.clientHeight / 3;
}

/**
 * @param {StageName} name
 * @param {boolean} isOpen
 */
function openStream(name, isOpen) {
    const pane = paneNamed(name);
    const { textarea, button } = /** @type {StreamEditor} */ (streamEditors.get(name));
    [textarea.hidden, pane.body.hidden] = [!isOpen, isOpen];
    pane.box.classList.toggle("open", isOpen);
    button.textContent = isOpen ? "Done" : "Edit";
    if (!isOpen) return;
    textarea.value = outcomes[name]?.passedOn ?? "";
    putCaretAtCursor(pane, textarea);
    textarea.focus();
}

/** @param {StageName} name */
function canEdit(name) {
    return outcomes[name]?.failed === false;
}

/**
 * @param {StageName} name
 * @param {() => void} onChange
 */
function addStreamEditor(name, onChange) {
    const pane = paneNamed(name);
    const textarea = makeTextarea(`${pane.title}, as a stream`);
    Object.assign(textarea, { id: `${name}-stream`, className: "body", hidden: true });
    const toggle = () => openStream(name, textarea.hidden && canEdit(name));
    const button = Object.assign(makeButton("Edit", toggle), { id: `edit-${name}` });
    const complaint = Object.assign(make("div", "report complaint"), { hidden: true });
    streamEditors.set(name, { textarea, button, complaint });
    pane.header.append(button);
    pane.box.append(textarea, complaint);

    pane.body.addEventListener("dblclick", (event) => {
        const piece = pieceUnder(event);
        select(piece?.extent?.(), pane, piece);
        toggle();
    });
    textarea.addEventListener("keydown", ({ key }) => {
        if (key !== "Escape") return;
        openStream(name, false);
        button.focus();
    });
    textarea.addEventListener("input", () => {
        const base = outcomes[name]?.written;
        work.edits[name] = { base, text: textarea.value };
        if (textarea.value === base) delete work.edits[name];
        onChange();
    });
}

/**
 * Under the panes, each edit has a line that names its pane and can undo it.
 * @param {StageName} name
 * @param {() => void} onChange
 */
function undoingOf(name, onChange) {
    const edit = work.edits[name];
    if (!edit) return [];
    /** @type {(label: string, change: () => void) => HTMLElement} */
    const offer = (label, change) =>
        makeButton(label, () => {
            change();
            streamEditors.get(name)?.button.focus(); // this button is about to go
            onChange();
        });
    const { title } = paneNamed(name);
    const undo = offer(isEdited(name) ? "Undo" : "Discard", () => delete work.edits[name]);
    undo.id = `undo-${name}`;
    if (isEdited(name)) return [make("span", "edit", `${title}: edited`, undo)];
    const reuse = canEdit(name) ? [offer("Use it anyway", () => delete edit.base)] : [];
    const label = `${title}: your edit is set aside, as an earlier pane changed`;
    return [make("span", "edit aside", label, ...reuse, undo)];
}

/**
 * @param {Filled} filled
 * @param {() => void} onChange
 */
function drawEdits(filled, onChange) {
    outcomes = filled.outcomes;
    const failure = Object.values(filled.stages).find(({ failed }) => failed);
    const lastEdited = STREAMS.filter(isEdited).pop();
    for (const [name, { textarea, button, complaint }] of streamEditors) {
        const [pane, edit] = [paneNamed(name), work.edits[name]];
        if (edit && canEdit(name)) edit.base ??= outcomes[name]?.written;
        for (const element of [pane.box, pane.toggle.parentElement])
            element?.classList.toggle("edited", isEdited(name));
        button.ariaDisabled = String(!canEdit(name));
        complaint.textContent = name === lastEdited ? (failure?.report.trimEnd() ?? "") : "";
        complaint.hidden = !complaint.textContent;
        const text = outcomes[name]?.passedOn ?? "";
        if (!canEdit(name)) openStream(name, false);
        else if (!textarea.hidden && textarea.value !== text) textarea.value = text;
    }
    byId("undoing").replaceChildren(...STREAMS.flatMap((name) => undoingOf(name, onChange)));
    const commands = filled.spelling.map((text) =>
        make("span", /^sed /.test(text) ? "sed" : "", text),
    );
    byId("pipeline").replaceChildren(...commands.flatMap((command) => [" | ", command]).slice(1));
}
