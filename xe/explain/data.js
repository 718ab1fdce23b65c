// What a page shows, and the small helpers that all its scripts use. They are joined into one
// script, in this order. The playground uses all but the last.
//
//     data.js       this file
//     extents.js    which stretch of the source each token and node stands for
//     panes.js      the panes, showing and hiding them, and highlighting in them
//     source.js     drawing the source, with the reports under their lines
//     stages.js     drawing what each stage wrote
//     graph.js      drawing flow graphs as boxes and arrows
//     stepper.js    replaying the recorded run
//     controls.js   the pointer and the keys
//     main.js       the page of `xe explain`: its data, and its address
"use strict";

/**
 * @typedef {"tokens" | "ast" | "checked" | "flow" | "optimised" | "bytecode" | "asm" | "rust"} StageName
 * @typedef {[text: string, place: string, depth: number, isSource: boolean]} Row  a ViewLine of xe/show/views.h
 * @typedef {{failed: boolean, report: string, rows: Row[], note?: string}} Stage
 *
 * @typedef {object} Recorded  a line of `xe-run --record`
 * @property {string} kind
 * @property {string} text
 * @property {string} at
 * @property {number} depth
 * @property {number} [live]
 * @property {[index: number, name: string, value: string][]} [changes]
 *
 * @typedef {object} Data
 * @property {"xe" | "xel" | "xml"} language
 * @property {string[]} files  the program, then its imports
 * @property {string[]} source  the program's lines
 * @property {Partial<Record<StageName, Stage>>} stages  those that ran
 * @property {{status: number, report: string, steps: Recorded[]}} [run]
 *
 * @typedef {{line: number, column: number, file: number}} Place  line 0 is unknown
 */

/** @param {string} id */
function byId(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Data} */
let data = { language: "xe", files: [], source: [], stages: {} };

/**
 * Every element is made here. A string becomes a text node, so the user's text is never markup.
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function make(tag, className, ...children) {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
}

/**
 * @param {string} label
 * @param {() => void} action
 */
function makeButton(label, action) {
    const button = make("button", "", label);
    button.addEventListener("click", action);
    return button;
}

/**
 * @param {string} text  "2:7", or "2:7@1" in an imported file
 * @returns {Place}
 */
function parsePlace(text) {
    const [line, column, file = 0] = text.split(/[:@]/).map(Number);
    return { line, column, file };
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function clamp(value, least, most) {
    return Math.max(least, Math.min(value, most));
}

/**
 * Scrolls one box, and only if the element is out of sight. scrollIntoView would move the page too.
 * @param {HTMLElement} box
 * @param {HTMLElement} element
 */
function reveal(box, element) {
    const margin = box.clientHeight / 6;
    const top = element.getBoundingClientRect().top - box.getBoundingClientRect().top;
    if (top < 0 || top + element.offsetHeight > box.clientHeight - margin)
        box.scrollTop += top - 2 * margin;
    // In a deep tree, a row starts far to the right.
    const left =
        (element.firstElementChild?.getBoundingClientRect().left ?? 0) -
        box.getBoundingClientRect().left;
    if (box.scrollWidth > box.clientWidth && (left < 0 || left > box.clientWidth / 3))
        box.scrollLeft += left - box.clientWidth / 6;
}
