// Spelling an edit as the `sed` command that makes it. The lines that two texts share are found
// first, and each stretch between them becomes a change, a deletion or an insertion:
//
//     5 | 1:7 number 6     becomes     5 | 1:7 number 8     which is     sed '5s/number 6/number 8/'
"use strict";

// Comparing every line with every other takes time and memory. Past this many pairs, all the lines
// from the first change to the last are replaced.
const MOST_PAIRS = 4e6;

/** @typedef {{start: number, removed: string[], added: string[]}} Hunk  `start` counts from 0 */

/** @param {string} word */
function shellQuoted(word) {
    return /^[\w+./:=,@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * The textbook's longest common subsequence: `shared[i][j]` is its length for the lines from i and j on.
 * @param {string[]} before
 * @param {string[]} after
 * @returns {Hunk[]}
 */
function hunksBetween(before, after) {
    if (before.length * after.length > MOST_PAIRS)
        return [{ start: 0, removed: before, added: after }];
    const shared = Array.from(
        { length: before.length + 1 },
        () => new Int32Array(after.length + 1),
    );
    for (let i = before.length - 1; i >= 0; i--)
        for (let j = after.length - 1; j >= 0; j--)
            if (before[i] === after[j]) shared[i][j] = shared[i + 1][j + 1] + 1;
            else shared[i][j] = Math.max(shared[i + 1][j], shared[i][j + 1]);

    /** @type {Hunk[]} */
    const hunks = [{ start: 0, removed: [], added: [] }];
    for (let i = 0, j = 0; i < before.length || j < after.length;) {
        const hunk = hunks[hunks.length - 1];
        if (before[i] === after[j]) {
            [i, j] = [i + 1, j + 1];
            hunks.push({ start: i, removed: [], added: [] });
        } else if (
            j === after.length ||
            (i < before.length && shared[i + 1][j] >= shared[i][j + 1])
        ) {
            hunk.removed.push(before[i++]);
        } else {
            hunk.added.push(after[j++]);
        }
    }
    return hunks.filter(({ removed, added }) => removed.length + added.length > 0);
}

/**
 * How many items two lists share at their start, and then how many of the rest at their end.
 * @param {string[]} one
 * @param {string[]} other
 */
function sharedEnds(one, other) {
    const most = Math.min(one.length, other.length);
    let [head, tail] = [0, 0];
    while (head < most && one[head] === other[head]) head++;
    while (head + tail < most && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
    return [head, tail];
}

/** @param {string} text */
function asReplacement(text) {
    return text.replace(/[\\/&\n]/g, "\\$&");
}

/**
 * The pattern is the words that changed and the word before them, unless that would match too early.
 * @param {string} before
 * @param {string} after
 */
function substitution(before, after) {
    const [old, fresh] = [before, after].map((line) => line.split(" "));
    const [head, tail] = sharedEnds(old, fresh);
    const first = Math.max(head - 1, 0);
    const [pattern, replacement] = [old, fresh].map((words) =>
        words.slice(first, words.length - tail).join(" "),
    );
    const isRight = pattern && before.replace(pattern, () => replacement) === after;
    if (!isRight) return `s/.*/${asReplacement(after)}/`;
    return `s/${pattern.replace(/[\\/.*[^$]/g, "\\$&")}/${asReplacement(replacement)}/`;
}

/**
 * Lines are added with `s`, because systems disagree about the spaces in the text of `a` and `i`.
 * @param {Hunk} hunk
 */
function commandsFor({ start, removed, added }) {
    if (removed.length === added.length)
        return removed.map((line, index) => start + index + 1 + substitution(line, added[index]));
    const text = asReplacement(added.join("\n"));
    if (removed.length === 0) return [start > 0 ? `${start}s/$/\\\n${text}/` : `1s/^/${text}\\\n/`];
    const [first, last] = [start + (added.length > 0 ? 2 : 1), start + removed.length];
    return [
        ...(added.length > 0 ? [`${start + 1}s/.*/${text}/`] : []),
        ...(first <= last ? [first < last ? `${first},${last}d` : `${first}d`] : []),
    ];
}

/**
 * @param {string} before
 * @param {string} after
 */
function sedCommand(before, after) {
    const [old, fresh] = [before, after].map((text) =>
        text ? text.replace(/\n$/, "").split("\n") : [],
    );
    const [head, tail] = sharedEnds(old, fresh);
    const hunks = hunksBetween(
        old.slice(head, old.length - tail),
        fresh.slice(head, fresh.length - tail),
    );
    const commands = hunks.map((hunk) => commandsFor({ ...hunk, start: hunk.start + head }));
    if (commands.length === 0) return "cat";
    const scripts = commands.flat().map(shellQuoted);
    return scripts.length === 1 ? `sed ${scripts[0]}` : `sed -e ${scripts.join(" -e ")}`;
}
