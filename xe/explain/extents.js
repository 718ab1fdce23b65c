// Which stretch of the source a token, a node or a line stands for. The streams give each only a
// position. A node's extent reaches over the tokens at its own and its children's positions, and
// over the other halves of any brackets among them.
"use strict";

/**
 * Offsets into the source. `anchor` is the position that the stages know the thing by.
 * @typedef {{start: number, end: number, anchor: number}} Extent
 * @typedef {{kind: string, value: string, start: number, end: number, partner: number}} Token
 * @typedef {{first: number, last: number}} TokenRange
 */

const NO_ANCHOR = -1;

// measureProgram, at the end of this file, works all these out from `data`.
/** @type {string[]} columns count characters, and a JavaScript string does not */
let characters = [];
let lineStarts = [0];
/** @type {Token[]} */
let tokens = [];
/** @type {Map<number, number>} the index of the token at each anchor */
let tokenAt = new Map();
/** @type {Row[]} */
let astRows = [];
/** @type {(TokenRange | undefined)[]} by row */
let astRanges = [];
/** @type {(TokenRange | undefined)[]} by row */
let checkedRanges = [];
/** @type {Map<number, TokenRange | undefined>} of the node at each anchor */
let rangeAt = new Map();

function measureLines() {
    const lines = data.source.map((line) => [...line, "\n"]);
    characters = lines.flat();
    lineStarts = [0];
    for (const line of lines) lineStarts.push(lineStarts[lineStarts.length - 1] + line.length);
}

/**
 * @param {number} start
 * @param {number} end
 */
function sourceText(start, end) {
    return characters.slice(start, end).join("");
}

/**
 * @param {Place} place
 * @returns {number} NO_ANCHOR for a place that is not in the program's own file
 */
function offsetOf({ line, column, file }) {
    if (file > 0 || line < 1 || data.source.length === 0) return NO_ANCHOR;
    if (line > data.source.length) return characters.length - 1;
    return Math.min(lineStarts[line - 1] + Math.max(column, 1) - 1, lineStarts[line] - 1);
}

/** @param {number} offset */
function lineAt(offset) {
    let [low, high] = [1, data.source.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (lineStarts[middle] > offset) high = middle;
        else low = middle + 1;
    }
    return low;
}

/**
 * @param {number} line
 * @returns {Extent}
 */
function extentOfLine(line) {
    return { start: lineStarts[line - 1], end: lineStarts[line], anchor: NO_ANCHOR };
}

// ---- Tokens

/**
 * A token is as long as its value, unless that is a string, whose escapes have been decoded.
 * @param {Token} token
 * @param {string} text  from the token's start to the next one's
 */
function spellingOf({ kind, value }, text) {
    if (!value) return "";
    if (kind === "close") return text.slice(0, text.indexOf(">") + 1);
    if (!value.startsWith('"'))
        return text.slice(0, Math.max(text.indexOf(value), 0) + value.length);
    if (kind === "value") return text.slice(0, text.indexOf(text[0], 1) + 1);
    if (data.language === "xml") return text.trimEnd();
    let end = 1;
    while (end < text.length && text[end] !== text[0]) end += text[end] === "\\" ? 2 : 1;
    return text.slice(0, end + 1);
}

/** @param {Token[]} all */
function pairBrackets(all) {
    /** @type {number[]} */
    const open = [];
    all.forEach((token, index) => {
        const symbol = token.kind === "symbol" ? token.value : "";
        if (token.kind === "open" || ["(", "[", "{"].includes(symbol)) open.push(index);
        if (token.kind !== "close" && ![")", "]", "}", "/>"].includes(symbol)) return;
        token.partner = open.pop() ?? index;
        all[token.partner].partner = index;
    });
}

function measureTokens() {
    /** @type {Token[]} */
    const all = (data.stages.tokens?.rows ?? []).map(([text, place], index) => {
        const [kind] = text.split(" ", 1);
        const start = offsetOf(parsePlace(place));
        return { kind, value: text.slice(kind.length + 1), start, end: start, partner: index };
    });
    all.forEach((token, index) => {
        if (token.start === NO_ANCHOR) return;
        const text = sourceText(
            token.start,
            Math.max(all[index + 1]?.start ?? Infinity, token.start),
        );
        token.end += [...spellingOf(token, text).slice(0, text.length)].length;
    });
    pairBrackets(all);
    return all;
}

// ---- Nodes

/**
 * @param {TokenRange | undefined} one
 * @param {TokenRange | undefined} other
 */
function unite(one, other) {
    if (!one || !other) return one ?? other;
    return { first: Math.min(one.first, other.first), last: Math.max(one.last, other.last) };
}

/** @param {TokenRange} range */
function withPartners({ first, last }) {
    const wider = { first, last };
    for (let index = first; index <= last; index++) {
        const { partner } = tokens[index];
        wider.first = Math.min(wider.first, partner);
        wider.last = Math.max(wider.last, partner);
        if (partner > index) index = partner; // what lies between is paired already
    }
    return wider;
}

/**
 * Rows come parent first, so going backwards meets a node's children before the node.
 * @param {Row[]} rows
 * @param {(anchor: number, text: string) => TokenRange | undefined} ownRange
 */
function measureTree(rows, ownRange) {
    /** @type {(TokenRange | undefined)[]} */
    const ranges = Array(rows.length);
    /** @type {(TokenRange | undefined)[]} */
    const childrenAtDepth = [];
    for (let index = rows.length - 1; index >= 0; index--) {
        const [text, place, depth] = rows[index];
        const own = ownRange(offsetOf(parsePlace(place)), text);
        const range = unite(own, childrenAtDepth[depth + 1]);
        ranges[index] = range && withPartners(range);
        childrenAtDepth[depth + 1] = undefined;
        childrenAtDepth[depth] = unite(childrenAtDepth[depth], ranges[index]);
    }
    return ranges;
}

/**
 * The brackets of `f()` hold no child that would bring them in.
 * @param {number} anchor
 * @param {string} [text]  of the node
 */
function rangeOfToken(anchor, text = "") {
    const first = tokenAt.get(anchor);
    if (first === undefined) return undefined;
    const takesBrackets = /^(call|method) /.test(text) && tokens[first + 1]?.value === "(";
    return { first, last: takesBrackets ? first + 1 : first };
}

/**
 * @param {TokenRange | undefined} range
 * @param {number} anchor
 * @returns {Extent | undefined}
 */
function extentOfRange(range, anchor) {
    if (!range)
        return anchor === NO_ANCHOR ? undefined : { start: anchor, end: anchor + 1, anchor };
    const start = tokens[range.first].start;
    return { start, end: Math.max(tokens[range.last].end, start + 1), anchor };
}

/**
 * What a position stands for: the node that is there, or else just the token.
 * @param {number} anchor
 */
function extentAt(anchor) {
    return extentOfRange(rangeAt.get(anchor) ?? rangeOfToken(anchor), anchor);
}

/**
 * A token such as `)` or `,` is no node's position. It stands for the smallest node around it.
 * @param {number} index
 */
function extentOfToken(index) {
    const { start, end } = tokens[index];
    if (start === end) return extentOfRange(undefined, start);
    if (rangeAt.has(start)) return extentAt(start);
    let around = -1;
    astRanges.forEach((range, row) => {
        if (range && range.first <= index && index <= range.last) around = row;
    });
    if (around <= 0) return extentAt(start);
    return extentOfRange(astRanges[around], offsetOf(parsePlace(astRows[around][1])));
}

// ---- All together

function measureProgram() {
    measureLines();
    tokens = measureTokens();

    // An `indent` shares its position with a word that follows, which then wins.
    tokenAt = new Map(tokens.map((token, index) => [token.start, index]));
    tokenAt.delete(NO_ANCHOR);

    astRows = data.stages.ast?.rows ?? [];
    astRanges = measureTree(astRows, rangeOfToken);

    // Of the nodes at one position, the innermost comes last, and so is the one that is kept.
    rangeAt = new Map(
        astRows.map((row, index) => [offsetOf(parsePlace(row[1])), astRanges[index]]),
    );
    rangeAt.delete(NO_ANCHOR);

    // A node of the checked tree covers at least the node of the AST that it came from.
    checkedRanges = measureTree(
        data.stages.checked?.rows ?? [],
        (anchor) => rangeAt.get(anchor) ?? rangeOfToken(anchor),
    );
}
