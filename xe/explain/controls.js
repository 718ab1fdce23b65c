// What the reader does on either page: pointing, selecting, stepping, and choosing the theme.
"use strict";

const slider = /** @type {HTMLInputElement} */ (byId("slider"));

let currentStep = 0;

/** @type {Extent | undefined} */
let selection;

/** @type {Piece | undefined} the piece that was selected, from which the arrow keys go on */
let cursor;

/** called when the selection or the step has changed */
let afterMove = () => {};

// ---- Selecting and stepping

/**
 * @param {Extent | undefined} extent
 * @param {Pane} [from]  stays where it is, so that nothing moves under the pointer
 * @param {Piece} [piece]
 */
function select(extent, from, piece) {
    cursor?.element.classList.remove("cursor");
    piece?.element.classList.add("cursor");
    [selection, cursor] = [extent, piece];
    highlight("chosen", extent, (pane) => pane !== from);
    afterMove();
}

/** @param {number} count */
function goToStep(count) {
    if (!data.run) return;
    currentStep = clamp(count, 0, steps.length);
    slider.value = String(currentStep);
    drawStep(currentStep);
    afterMove();
}

/**
 * A pane that has been drawn again has lost its highlights.
 * @param {(pane: Pane) => boolean} mayScroll
 */
function restoreHighlights(mayScroll) {
    highlight("now", extentOfCurrentStep, mayScroll);
    highlight("chosen", selection, mayScroll);
}

/**
 * @param {Pane} pane
 * @param {number} direction  1 or -1
 */
function moveCursor(pane, direction) {
    const pieces = pane.pieces.filter((piece) => piece.extent);
    let index = cursor ? pieces.indexOf(cursor) : -1;
    // Coming from another pane, start at the counterpart of what was selected there.
    if (index >= 0) index += direction;
    else index = pieces.findIndex(({ element }) => element.matches(".chosen"));
    if (index < 0) index = pieces.findIndex(({ element }) => element.matches(".chosen-part"));
    const piece = pieces[clamp(index, 0, pieces.length - 1)];
    if (piece) select(piece.extent?.(), pane, piece);
    if (piece) reveal(pane.body, piece.element);
}

/**
 * The piece need not be the event's target: the playground's editor lies on top of the source.
 * @param {MouseEvent} event
 */
function pieceUnder({ clientX, clientY }) {
    const elements = document.elementsFromPoint(clientX, clientY);
    const element = elements.map((each) => each.closest(".linked")).find(Boolean);
    return element ? pieceOf.get(element) : undefined;
}

/**
 * In a field, the arrow keys belong to the field.
 * @param {KeyboardEvent} event
 */
function isTyping({ target }) {
    return target instanceof Element && target.matches("textarea, select");
}

/** @param {Pane} pane */
function listenToPane(pane) {
    /** @type {Piece | undefined} */
    let pointed;
    // Not mouseover, which also fires when stepping scrolls a pane under a resting pointer.
    pane.body.addEventListener("mousemove", (event) => {
        const piece = pieceUnder(event);
        if (piece === pointed) return;
        pointed = piece;
        highlight(
            "chosen",
            piece?.extent?.() ?? selection,
            (other) => Boolean(piece) && other !== pane,
        );
    });
    pane.body.addEventListener("mouseleave", () => {
        pointed = undefined;
        highlight("chosen", selection, () => false);
    });
    pane.body.addEventListener("click", (event) => {
        const piece = pieceUnder(event);
        if (piece === cursor) select(undefined);
        else select(piece?.extent?.(), pane, piece);
    });
    pane.body.addEventListener("keydown", (event) => {
        if (isTyping(event) || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
        event.preventDefault();
        moveCursor(pane, event.key === "ArrowDown" ? 1 : -1);
    });
}

function listenToStepper() {
    /** @type {[button: string, key: string, target: () => number][]} */
    const moves = [
        ["first", "Home", () => 0],
        ["back", "ArrowLeft", () => currentStep - 1],
        ["next", "ArrowRight", () => currentStep + 1],
        ["last", "End", () => steps.length],
    ];
    for (const [button, , target] of moves)
        byId(button).addEventListener("click", () => goToStep(target()));
    document.addEventListener("keydown", (event) => {
        if (event.key === "Escape") select(undefined);
        if (isTyping(event) || byId("stepper").hidden) return;
        const move = moves.find(([, key]) => key === event.key);
        if (!move || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        goToStep(move[2]());
    });
    slider.addEventListener("input", () => goToStep(Number(slider.value)));
    byId("steps").addEventListener("click", ({ target }) => {
        const row = target instanceof Element && target.closest(".row");
        if (row instanceof HTMLElement) goToStep(Number(row.dataset.step));
    });
}

// ---- The theme

function followTheme() {
    /** @param {boolean} isDark */
    const setTheme = (isDark) => {
        document.documentElement.classList.toggle("dark", isDark);
        byId("theme").textContent = isDark ? "Light" : "Dark";
    };
    const preference = matchMedia("(prefers-color-scheme: dark)");
    setTheme(preference.matches);
    preference.addEventListener("change", () => setTheme(preference.matches));
    byId("theme").addEventListener("click", () =>
        setTheme(!document.documentElement.matches(".dark")),
    );
}
