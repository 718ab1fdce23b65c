// The playground in a browser, and the things that a user does there again and again.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { Browser } from "../xe/browser.mjs";

export const PAGE = pathToFileURL(process.env.PLAYGROUND ?? "build/playground.html").href;
export const browser = new Browser();

const PANES_HAVE_FOLLOWED = "document.querySelector('#panes').ariaBusy === 'false'";
const RUN_HAS_ENDED = "document.querySelector('#stop').ariaDisabled === 'true'";

/** @param {string} selector */
export async function text(selector) {
    return (await browser.texts(selector)).join("");
}

/** @param {string} id */
export function valueOf(id) {
    return browser.evaluate(`document.getElementById("${id}").value`);
}

export function panesFollow() {
    return browser.until(PANES_HAVE_FOLLOWED);
}

export function settle() {
    return browser.until(`${PANES_HAVE_FOLLOWED} && ${RUN_HAS_ENDED}`);
}

export async function open(fragment = "", screen = {}) {
    await browser.open(PAGE + fragment, screen);
    await settle();
}

/** @param {Record<string, string>} parts */
export function link(parts) {
    const pairs = Object.entries(parts).map(
        ([name, value]) => `${name}=${encodeURIComponent(value)}`,
    );
    return `#${pairs.join("&")}`;
}

/**
 * Opens a link without loading the page again, which is much quicker.
 * @param {Record<string, string>} parts
 */
export async function follow(parts) {
    await browser.evaluate(`new Promise((resolve) => {
        history.replaceState(null, "", "#");
        addEventListener("hashchange", resolve, { once: true });
        location.hash = ${JSON.stringify(link(parts))};
    }).then(() => {})`);
}

/**
 * @param {string} id  of a menu
 * @param {string} value
 */
export async function choose(id, value) {
    await browser.evaluate(`{
        const menu = document.getElementById("${id}");
        menu.value = "${value}";
        menu.dispatchEvent(new Event("change"));
    }`);
    await settle();
}

/** @param {string} selector */
export async function clickAndSettle(selector, label = "") {
    await browser.click(selector, label);
    await settle();
}

// What the Output box says, in the form of `inShell`.
export async function result() {
    const status = /^exit status (\d+)$/.exec(await text("#status"))?.[1];
    return {
        output: await text("#printed"),
        errors: await text("#errors"),
        status: Number(status ?? ((await text("#status")) === "not run" ? 1 : NaN)),
    };
}

/**
 * Runs a command of the installed tools, with the program in the file that the page calls it.
 * @param {string} command
 * @param {{source: string, lang?: string, input?: string}} program
 */
export function inShell(command, { source, lang = "xe", input = "" }) {
    writeFileSync(`program.${lang}`, source);
    writeFileSync("input.txt", input);
    const { stdout, stderr, status } = spawnSync("sh", ["-c", `{ ${command}\n} <input.txt`], {
        encoding: "utf8",
        maxBuffer: Infinity,
    });
    return { output: stdout, errors: stderr, status };
}
