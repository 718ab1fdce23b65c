// Makes seeded random edits of a text, and has the real sed run the command that the page would show.
import { equal } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";

const script = readFileSync(new URL("../../playground/worker/sed.js", import.meta.url), "utf8");
const spell = runInNewContext(`${script}; sedCommand`);

const WORDS = [
    "a",
    "a",
    "b",
    "",
    "1:1",
    "(x)",
    "[y]",
    "a.*",
    "^",
    "$",
    "&",
    "/",
    "\\1",
    "'",
    "é",
    "+?{|",
];

let seed = 1;

/** @param {number} count */
function below(count) {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
}

/** @param {number} count */
function someLines(count) {
    const line = () => Array.from({ length: 1 + below(3) }, () => WORDS[below(WORDS.length)]);
    return Array.from({ length: count }, () => `${line().join(" ")}\n`);
}

for (let round = 0; round < 400; round++) {
    const before = someLines(1 + below(6));
    const after = [...before];
    for (let edits = 1 + below(3); edits > 0; edits--)
        after.splice(below(after.length + 1), below(3), ...someLines(below(3)));
    const command = spell(before.join(""), after.join(""));
    const made = execFileSync("sh", ["-c", command], { input: before.join(""), encoding: "utf8" });
    equal(
        made,
        after.join(""),
        `${command} on ${JSON.stringify(before)} for ${JSON.stringify(after)}`,
    );
}
