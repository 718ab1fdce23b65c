// What `xe explain` hands to the page, and the small helpers that all its scripts use. They are
// joined into one script, in this order:
//
//     data.js      this file
//     extents.js   which stretch of the source each token and node stands for
//     panes.js     drawing the source and the stages, and highlighting in them
//     stepper.js   replaying the recorded run
//     main.js      the pointer, the keys and the address
"use strict";

/**
 * @typedef {"tokens" | "ast" | "checked" | "bytecode" | "rust"} StageName
 * @typedef {[text: string, place: string, depth: number, isSource: boolean]} Row  a ViewLine of xe/show/views.h
 * @typedef {{failed: boolean, report: string, rows: Row[]}} Stage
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
const data = JSON.parse(byId("data").textContent ?? "");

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
    const top = element.offsetTop - box.scrollTop;
    if (top < 0 || top + element.offsetHeight > box.clientHeight - margin)
        box.scrollTop = element.offsetTop - 2 * margin;
    // In a deep tree, a row starts far to the right.
    const left =
        (element.firstElementChild?.getBoundingClientRect().left ?? 0) -
        box.getBoundingClientRect().left;
    if (box.scrollWidth > box.clientWidth && (left < 0 || left > box.clientWidth / 3))
        box.scrollLeft += left - box.clientWidth / 6;
}
