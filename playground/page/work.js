// The user's work, and the two places that it is kept in: the browser's storage, and a link.
"use strict";

/**
 * @typedef {object} Work
 * @property {Data["language"]} language
 * @property {string} source
 * @property {string} input
 * @property {Partial<Record<StageName, {base?: string, text: string}>>} edits
 *     `base` is what the stage wrote, and `text` is what the user made of it
 * @property {string[]} off  the optimiser's passes that are switched off
 * @property {boolean} runsOptimised
 * @property {string} target  of xe-asm
 */

/** @type {StageName[]} the stages whose output another stage reads */
const STREAMS = ["tokens", "ast", "checked", "flow", "optimised"];

const TARGETS = ["x86-64-linux", "arm64-linux", "x86-64-macos", "arm64-macos"];

/**
 * @param {Partial<Work>} parts
 * @returns {Work}
 */
function newWork(parts) {
    const plain = { source: "", input: "", edits: {}, off: [], runsOptimised: false };
    return { language: "xe", target: TARGETS[0], ...plain, ...parts };
}

let work = newWork({});

// ---- Storage. "work" is what is on the page. "own" is the last program that the user typed in, which
// an example or a link does not replace.

/**
 * @param {"work" | "own" | "panes"} key
 * @returns {any} nothing if there is no storage, or if it holds something else
 */
function recall(key) {
    try {
        return JSON.parse(localStorage.getItem(`xe-playground-${key}`) ?? "null") ?? undefined;
    } catch {
        return undefined;
    }
}

/**
 * @param {"work" | "own" | "panes"} key
 * @param {unknown} value
 */
function remember(key, value) {
    try {
        localStorage.setItem(`xe-playground-${key}`, JSON.stringify(value));
    } catch {
        showNotice(
            "This browser will not store your work, so a reload loses it. Copy link keeps it.",
        );
    }
}

/** @param {"work" | "own"} key */
function recallWork(key) {
    const stored = recall(key);
    return typeof stored?.source === "string" ? newWork(stored) : undefined;
}

// ---- Links, such as #source=print(6%20*%207)&lang=xe

/**
 * Chat programs end a link at some characters that encodeURIComponent leaves alone.
 * @param {string} text
 */
function percentEncoded(text) {
    const wellFormed = text.replace(/\p{Surrogate}/gu, "\ufffd");
    return encodeURIComponent(wellFormed).replace(
        /[!'()*]/g,
        (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
    );
}

function linkToWork() {
    const parts = [
        ["source", work.source],
        ["lang", work.language],
    ];
    if (work.input) parts.push(["input", work.input]);
    for (const name of STREAMS.filter(isEdited)) parts.push([name, work.edits[name]?.text ?? ""]);
    if (work.off.length > 0) parts.push(["off", work.off.join(",")]);
    if (work.runsOptimised) parts.push(["run", "optimised"]);
    parts.push([
        "show",
        shownStages()
            .map(({ name }) => name)
            .join(","),
    ]);
    const fragment = parts.map(([name, value]) => `${name}=${percentEncoded(value)}`).join("&");
    return `${location.href.split("#")[0]}#${fragment}`;
}

/**
 * URLSearchParams would read a `+` as a space, which would spoil a sum in a link written by hand.
 * For such links too, a `%` that starts no escape stands for itself.
 * @returns {Map<string, string>}
 */
function partsOfAddress() {
    const decode = (/** @type {string} */ escapes) => {
        const bytes = escapes
            .slice(1)
            .split("%")
            .map((digits) => parseInt(digits, 16));
        return new TextDecoder().decode(Uint8Array.from(bytes));
    };
    const parts = location.hash
        .slice(1)
        .split("&")
        .map((part) => part.split(/=(.*)/s));
    return new Map(
        parts.map(([name, value = ""]) => [name, value.replace(/(%[\da-f]{2})+/gi, decode)]),
    );
}

/** @param {Map<string, string>} parts  of an address that has a source */
function workFromLink(parts) {
    const language = parts.get("lang") ?? "xe";
    const isKnown = Object.hasOwn(LANGUAGE_NAMES, language);
    if (!isKnown)
        showNotice(`The link's language is '${language}', but it must be xe, xel or xml.`);
    const edited = STREAMS.filter((name) => parts.has(name));
    return newWork({
        language: isKnown ? /** @type {Work["language"]} */ (language) : "xe",
        source: parts.get("source"),
        input: parts.get("input") ?? "",
        edits: Object.fromEntries(edited.map((name) => [name, { text: parts.get(name) }])),
        off: parts.get("off")?.split(",") ?? [],
        runsOptimised: parts.get("run") === "optimised",
    });
}
