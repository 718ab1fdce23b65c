// What a reader does on a page of `xe explain`, and what they should then see. explain.bats writes
// page.html and names one of these visits.
import { deepEqual, equal, match, notEqual, ok } from "node:assert/strict";
import { pathToFileURL } from "node:url";

import { Browser } from "./browser.mjs";

const PAGE = pathToFileURL("page.html").href;
const browser = new Browser();

/** @param {string} selector */
async function text(selector) {
    return (await browser.texts(selector)).join("");
}

const NOTHING_IS_CLIPPED = `[...document.querySelectorAll(".body")]
    .every((body) => body.scrollWidth <= body.clientWidth)`;

const ARROWS_END_ON_BLOCKS = `[...document.querySelectorAll(".edge .head")].every((head) => {
    const tip = head.getBoundingClientRect();
    return [...document.querySelectorAll(".block")]
        .map((block) => block.getBoundingClientRect())
        .some(({ top, left, right }) => Math.abs(top - tip.bottom) < 3 && left < tip.x && tip.x < right);
})`;

/** @param {...string} stages */
async function show(...stages) {
    for (const stage of stages) await browser.click(`#show-${stage}`);
}

/** @param {string} colour */
function sourceIn(colour) {
    return text(`#source .code :is(.${colour}, .${colour}-part)`);
}

/** @param {string} expected */
async function addressBecomes(expected) {
    for (
        let tries = 0;
        tries < 100 && (await browser.evaluate("location.hash")) !== expected;
        tries++
    )
        await new Promise((resolve) => setTimeout(resolve, 50));
    equal(await browser.evaluate("location.hash"), expected);
}

/** @param {string} step */
async function stepTo(step) {
    while (!(await text("#steps .now")).endsWith(step)) {
        equal(
            await browser.evaluate("document.querySelector('#next').ariaDisabled"),
            "false",
            step,
        );
        await browser.press("ArrowRight");
    }
}

/** @type {Record<string, () => Promise<void>>} */
const VISITS = {
    async linking() {
        await show("checked", "flow", "optimised", "asm", "rust");
        for (const [selector, piece] of [
            ["#source .linked", "*"],
            ["#tokens .row", "symbol *"],
            ["#ast .row", "binary *"],
            ["#checked .row", "number.multiply"],
            ["#flow .row", "number.multiply"],
            ["#optimised .row", "number.multiply"],
            ["#bytecode .row", "multiply"],
        ]) {
            await browser.pointAt("#title");
            equal(await sourceIn("chosen"), "");
            await browser.pointAt(selector, piece);
            equal(await sourceIn("chosen"), "n * factorial(n - 1)");
            deepEqual(await browser.texts("#tokens .chosen"), ["symbol *"]);
            deepEqual(await browser.texts("#ast .chosen"), ["binary *"]);
            equal((await browser.texts("#ast .chosen-part")).length, 5);
            deepEqual(await browser.texts("#checked .chosen"), ["op number number.multiply"]);
            match(await text("#bytecode .chosen"), /^ ?\d+ multiply r\d r\d r\d$/);
            match(await text("#flow .chosen"), /^%\d number = number.multiply n.0 %\d$/);
            match(await text("#asm .chosen"), /mul/);
            match(await text("#rust .chosen"), /^return n \* factorial\(/);
        }
        await browser.click("#rust .row", "return 1.0");
        await browser.pointAt("#title");
        equal(await sourceIn("chosen"), "        return 1");
        deepEqual(await browser.texts("#ast .chosen-part"), ["return", "number 1"]);
        await addressBecomes("#line=4");
    },

    async stepping() {
        equal(await text("#output"), "");
        await stepTo("call factorial(1)");
        deepEqual(await browser.texts("#calls .row"), [
            "factorial(1)  line 5",
            "factorial(2)  line 5",
            "top level  line 9",
        ]);
        deepEqual(await browser.texts("#variables .row"), [
            "n = 1",
            "n = 2",
            "results = []",
            "n = 2",
        ]);
        await stepTo("2 * 1 → 2");
        equal(await sourceIn("now"), "n * factorial(n - 1)");
        await stepTo('print(2, "gives", 2)');
        equal(await text("#output"), "2 gives 2\n");
        deepEqual(await browser.texts("#variables .row"), ["results = [2]", "n = 2", "answer = 2"]);
        await browser.click("#back");
        equal(await text("#output"), "");
        await browser.click("#last");
        equal(await text("#output"), "2 gives 2\n4 gives 24\n[2, 24]\n");
        deepEqual(await browser.texts("#variables .row"), ["results = [2, 24]"]);
        await browser.click("#slider");
        const [, step, count] = /(\d+) of (\d+)/.exec(await text("#position")) ?? [];
        ok(Math.abs(Number(step) - Number(count) / 2) <= 1);
        await browser.press("Home", "ArrowLeft", "ArrowRight", "ArrowRight", "ArrowLeft");
        await browser.click("#next");
        equal(await text("#steps .now"), "7:1 results = []");
        await addressBecomes("#step=2");
    },

    async address() {
        await browser.open(`${PAGE}#line=3&step=8`);
        equal(await sourceIn("chosen"), "    if n <= 1:");
        equal(await text("#steps .now"), "3:10 2 <= 1 → false");
        await browser.open(`${PAGE}#line=99&step=99999`);
        equal(await sourceIn("chosen"), "");
        match(await text("#position"), /^Step (\d+) of \1$/);
        await browser.open(`${PAGE}#line=%&step=x`);
        match(await text("#position"), /^Step 0 /);
    },

    async panes() {
        const shown = () => browser.texts("#panes .box:not([hidden]) h2");
        deepEqual(await shown(), ["Source XE", "Tokens xe-lex", "AST xe-parse", "Bytecode xe-run"]);
        ok(await browser.evaluate(NOTHING_IS_CLIPPED));
        await browser.click("#source .linked", "*");
        await show("flow");
        await browser.click("#show-ast");
        equal((await shown())[2], "Flow graph xe-flow");
        match(await text("#flow .chosen"), /number.multiply/);
    },

    async graph() {
        await show("flow");
        const blocks = await browser.texts("#flow .label");
        await browser.click("#graph-flow");
        await browser.until("document.querySelector('#flow .edge')");
        deepEqual((await browser.texts("#flow .block .label")).sort(), blocks.sort());
        // The `if` has two arrows. The `for` has two as well, and one into its test from each side.
        deepEqual(await browser.texts("#flow .edge"), ["true", "false", "", "true", "false", ""]);
        ok(await browser.evaluate(ARROWS_END_ON_BLOCKS));
        await browser.pointAt("#flow .block .row", "number.multiply");
        equal(await sourceIn("chosen"), "n * factorial(n - 1)");
    },

    async keyboard() {
        await show("checked");
        for (
            let tabs = 0;
            tabs < 20 && (await browser.evaluate("document.activeElement.id")) !== "ast";
            tabs++
        )
            await browser.press("Tab");
        await browser.press("ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp");
        deepEqual(await browser.texts("#checked .chosen"), ["parameter n.0 number"]);
        await browser.press("Tab", "ArrowDown");
        deepEqual(await browser.texts("#checked .cursor"), ["parameter n.0 number"]);
        await browser.press("Escape");
        equal(await sourceIn("chosen"), "");
    },

    async screens() {
        const papers = [];
        for (const screen of [{ scheme: "light" }, { width: 1920, height: 1080, scheme: "dark" }]) {
            await browser.open(PAGE, screen);
            papers.push(await browser.evaluate("getComputedStyle(document.body).backgroundColor"));
            ok(await browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
            ok(await browser.evaluate("document.documentElement.scrollHeight <= innerHeight"));
        }
        notEqual(papers[0], papers[1]);
        await browser.open(PAGE, { width: 360, height: 740 });
        await show("checked", "flow", "optimised", "asm", "rust");
        ok(await browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
    },

    async markup() {
        const written = "</script><b>bold</b> &amp; <!-- <script> {{data}} 😀";
        await show("checked", "flow", "rust");
        await browser.press("End");
        equal(await text("#output"), `${written} 2\n`);
        for (const pane of ["source", "tokens", "ast", "checked", "flow", "rust"])
            ok((await text(`#${pane}`)).includes(written), pane);
        deepEqual(await browser.texts("b"), []);
        await browser.pointAt("#ast .row", "binary +");
        equal(await sourceIn("chosen"), "(1) + 1");
    },

    async compileError() {
        equal(await text("#source .culprit"), "totl");
        match(await text("#source .line:nth-child(2) + .report"), /variable 'totl'\nhelp: did you/);
        ok((await browser.texts("#ast .row")).includes("name totl"));
        match(await text("#checked"), /^Error at line 2, column 11/);
        await show("rust");
        match(await text("#rust"), /an earlier stage failed/);
    },

    async lexicalError() {
        match(await text("#source .line:nth-child(2) + .report"), /^Error at line 2/);
        equal((await browser.texts("#source .code"))[0], "x = 1");
    },

    async runtimeError() {
        match(await text("#source .line:nth-child(3) + .report"), /^Runtime error: list index 1/);
        await browser.press("End");
        equal(await sourceIn("now"), "items[1]");
        match(await text("#output"), /^before\nRuntime error/);
    },

    async endless() {
        match(await text("#ending"), /^Cut after 10000 steps/);
        await browser.press("End");
        equal(await text("#position"), "Step 10000 of 10000");
    },

    async xel() {
        await stepTo(".balance = 29");
        // The struct has changed under all its names.
        const variables = await browser.texts("#variables .row");
        equal(variables[0], "payer = Account { balance: 29 }");
        match(variables[3], /^accounts = \[Account { balance: 29 }, /);
        equal(variables[4], "FEE = 1");
        await browser.pointAt("#ast .row", "method push");
        equal(await sourceIn("chosen"), "accounts.push(Account { balance: 50 })");
    },

    async xml() {
        await browser.pointAt("#ast .row", "element div");
        equal(await sourceIn("chosen"), '<div><int>12</int><special name="child:0" /></div>');
        await stepTo('catch "Division by zero is not allowed"');
        deepEqual(await browser.texts("#calls .row"), ["top level  line 13"]);
        deepEqual(await browser.texts("#variables .row"), ["total = 0"]);
    },
};

await browser.start();
try {
    await browser.open(PAGE);
    await VISITS[process.argv[2]]();
    deepEqual(browser.problems, []);
} finally {
    await browser.stop();
}
