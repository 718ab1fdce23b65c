// The panes. Each is a list of pieces, and each piece knows where in the source it came from.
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
 * @property {"source" | StageName} name
 * @property {string} title
 * @property {HTMLElement} box
 * @property {HTMLElement} header
 * @property {HTMLElement} body
 * @property {HTMLInputElement} toggle  the checkbox that shows it
 * @property {Piece[]} pieces
 * @property {Map<string, HTMLElement[]>} drawn  its rows or lines, by what they show
 * @property {boolean} isGraph  it shows boxes and arrows, and not text
 */

/** @type {Pane[]} the source, and then the stages */
const panes = [];

/** @type {WeakMap<Element, Piece>} */
const pieceOf = new WeakMap();

/**
 * @param {Pane["name"]} name
 * @param {string} title
 * @param {string} subtitle
 * @param {number} width  its share of the page
 */
function addPane(name, title, subtitle, width) {
    const body = make("div", "body");
    Object.assign(body, { id: name, tabIndex: 0, role: "group", ariaLabel: title });
    const header = make("div", "bar", make("h2", "", `${title} `, make("small", "", subtitle)));
    const box = make("section", "box", header, body);
    box.id = `${name}-pane`;
    box.style.setProperty("--share", String(width));
    byId("panes").append(box);
    const toggle = document.createElement("input");
    Object.assign(toggle, { id: `show-${name}`, type: "checkbox", checked: true });
    /** @type {Pane} */
    const pane = {
        name,
        title,
        box,
        header,
        body,
        toggle,
        pieces: [],
        drawn: new Map(),
        isGraph: false,
    };
    panes.push(pane);
    return pane;
}

/** @param {string} name */
function paneNamed(name) {
    return /** @type {Pane} */ (panes.find((pane) => pane.name === name));
}

/**
 * @param {Pane} pane
 * @param {boolean} isShown
 */
function showPane(pane, isShown) {
    pane.toggle.checked = isShown;
    pane.box.hidden = !isShown;
}

function shownStages() {
    return panes.slice(1).filter((pane) => !pane.box.hidden);
}

/**
 * @param {Pane} pane
 * @param {HTMLElement} element
 * @param {Partial<Piece>} origin
 */
function addPiece(pane, element, origin) {
    const piece = { element, anchor: NO_ANCHOR, line: 0, ...origin };
    pane.pieces.push(piece);
    pieceOf.set(element, piece);
    element.classList.toggle("linked", Boolean(piece.extent));
    return element;
}

/** @param {number} line */
function wholeLine(line) {
    return { line, extent: () => extentOfLine(line) };
}

// ---- Drawing again. In the playground most rows stay as they were after a key, and the browser
// has least to do if their elements stay too.

/**
 * Empties the pane's list of pieces. The function that it returns finds an element of the last
 * drawing that shows the same, or else draws one.
 * @param {Pane} pane
 * @returns {(key: string, draw: () => HTMLElement) => HTMLElement}
 */
function startDrawing(pane) {
    const spare = pane.drawn;
    for (const elements of spare.values()) elements.reverse();
    [pane.pieces, pane.drawn] = [[], new Map()];
    return (key, draw) => {
        const element = spare.get(key)?.pop() ?? draw();
        if (!pane.drawn.has(key)) pane.drawn.set(key, []);
        pane.drawn.get(key)?.push(element);
        return element;
    };
}

/**
 * Like replaceChildren, but a child that is in its place already is not touched.
 * @param {Element} parent
 * @param {Element[]} wanted
 */
function updateChildren(parent, wanted) {
    const kept = new Set(wanted);
    for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
    let next = parent.firstElementChild;
    for (const child of wanted) {
        if (child === next) next = next.nextElementSibling;
        else parent.insertBefore(child, next);
    }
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
