// What the reader does: pointing, selecting, stepping, and following a link such as #line=3&step=12.
"use strict";

const slider = /** @type {HTMLInputElement} */ (byId("slider"));

let currentStep = 0;

/** @type {Extent | undefined} */
let selection;

/** @type {Piece | undefined} the piece that was selected, from which the arrow keys go on */
let cursor;

// ---- The address

let addressTimer = 0;

// Browsers limit how often the address may change, and a held key would pass that limit.
function updateAddress() {
    const parts = new URLSearchParams();
    if (selection) parts.set("line", String(lineAt(Math.max(selection.anchor, selection.start))));
    if (currentStep > 0) parts.set("step", String(currentStep));
    clearTimeout(addressTimer);
    addressTimer = window.setTimeout(() => history.replaceState(null, "", `#${parts}`), 60);
}

function followAddress() {
    const parts = new URLSearchParams(location.hash.slice(1));
    const line = Math.trunc(Number(parts.get("line")));
    select(line >= 1 && line <= data.source.length ? extentOfLine(line) : undefined);
    goToStep(Math.trunc(Number(parts.get("step"))) || 0);
}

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
    updateAddress();
}

/** @param {number} count */
function goToStep(count) {
    if (!data.run) return;
    currentStep = clamp(count, 0, steps.length);
    slider.value = String(currentStep);
    drawStep(currentStep);
    updateAddress();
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

/** @param {Event} event */
function pieceUnder({ target }) {
    const element = target instanceof Element && target.closest(".linked");
    return element ? pieceOf.get(element) : undefined;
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
        if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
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
        const move = moves.find(([, key]) => key === event.key);
        if (!move || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        goToStep(move[2]());
    });
    slider.max = String(steps.length);
    slider.addEventListener("input", () => goToStep(Number(slider.value)));
    byId("steps").addEventListener("click", ({ target }) => {
        const row = target instanceof Element && target.closest(".row");
        if (row instanceof HTMLElement) goToStep(Number(row.dataset.step));
    });
}

// ---- The header

/** @param {Pane} pane */
function addToggle(pane) {
    const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true });
    box.addEventListener("change", () => (pane.box.hidden = !box.checked));
    byId("toggles").append(make("label", "", box, pane.title));
}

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

function start() {
    document.title = `${data.files[0]} - xe explain`;
    byId("title").textContent = data.files[0].split("/").pop() ?? "";
    followTheme();
    drawSource();
    STAGES.forEach(drawStage);
    panes.forEach(listenToPane);
    panes.slice(1).forEach(addToggle);
    listenToStepper();
    drawEnding();
    const error = panes[0].body.querySelector(".report:not(.warning)");
    if (error instanceof HTMLElement) reveal(panes[0].body, error);
    followAddress();
    window.addEventListener("hashchange", followAddress);
}

start();
