// What a user does in the playground, and what they should then see. playground.bats names the visits.
import { deepEqual, equal, match, notEqual, ok } from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { extname, join } from "node:path";

import * as page from "./page.mjs";

const { browser, text, settle, clickAndSettle, follow, result, inShell, valueOf } = page;
const ROOT = process.env.ROOT ?? "";
const ALL_STAGES = "tokens,ast,checked,flow,optimised,bytecode,asm,rust";

/** @param {Record<string, string>} parts */
async function run(parts) {
    await follow(parts);
    await settle();
    return result();
}

/** @param {string} source */
async function typeProgram(source) {
    await browser.click("#editor");
    await browser.press("Control+a");
    await browser.type(source);
    await settle();
}

/**
 * Opens a stream, and puts `fresh` in the place of the last `old` in it.
 * @param {string} stage
 * @param {string} old
 * @param {string} fresh
 */
async function editStream(stage, old, fresh) {
    if ((await text(`#edit-${stage}`)) === "Edit") await browser.click(`#edit-${stage}`);
    const start = (await valueOf(`${stage}-stream`)).lastIndexOf(old);
    ok(start >= 0, old);
    await browser.evaluate(`{
        const textarea = document.getElementById("${stage}-stream");
        textarea.focus();
        textarea.setSelectionRange(${start}, ${start + old.length});
    }`);
    if (fresh) await browser.paste(fresh);
    else await browser.press("Backspace");
    await settle();
}

/** @param {string} source */
async function pipelineAgrees(source) {
    const pipeline = await text("#pipeline");
    deepEqual(inShell(pipeline, { source }), await result(), pipeline);
}

/** @param {string} folder */
function programsIn(folder) {
    const names = readdirSync(join(ROOT, folder)).filter((name) => /\.(xe|xel|xml)$/.test(name));
    return names.map((name) => {
        const path = join(ROOT, folder, name);
        const inputPath = path.replace(/\.\w+$/, ".in");
        const input = existsSync(inputPath) ? readFileSync(inputPath, "utf8") : "";
        return { name, source: readFileSync(path, "utf8"), lang: extname(name).slice(1), input };
    });
}

/** @type {Record<string, () => Promise<void>>} */
const VISITS = {
    async cases() {
        const cases = ["xe", "xel", "xml"].flatMap((each) => programsIn(`tests/cases/${each}`));
        const alone = cases.filter(
            ({ source, lang }) => lang !== "xel" || !/^\s*import /m.test(source),
        );
        ok(alone.length > 200);
        const wrong = [];
        for (const { name, ...program } of alone) {
            const found = await run({ ...program, show: "" });
            const expected = inShell(`xe run program.${program.lang}`, program);
            // The page has no `xe check` to point to, and adds a line of its own about hosts.
            expected.errors = expected.errors.replace(/^\.\.\. and \d+ more errors?; .*\n/m, "");
            found.errors = found.errors.replace(/^ {2}help: the playground has no host.*\n/gm, "");
            if (JSON.stringify(found) !== JSON.stringify(expected))
                wrong.push({ name, found, expected });
        }
        deepEqual(wrong, []);
    },

    async examples() {
        await page.choose("language", "xml");
        match(await valueOf("editor"), /<program>/);
        for (const { name } of programsIn("course/examples")) {
            await page.choose("examples", name);
            const expected = join(ROOT, "course/examples", name.replace(/\.\w+$/, ".out"));
            equal(await text("#printed"), readFileSync(expected, "utf8"), name);
        }
    },

    async stages() {
        for (const { name, ...program } of programsIn("tests/xe/programs")) {
            await run({ ...program, show: ALL_STAGES });
            await page.choose("target", "arm64-linux");
            for (const stage of ALL_STAGES.split(",")) {
                const options = stage === "asm" ? "--target arm64-linux" : "";
                const { output } = inShell(
                    `xe show ${stage} ${options} program.${program.lang}`,
                    program,
                );
                equal(
                    await browser.evaluate(`outcomes.${stage}.written`),
                    output,
                    `${name} ${stage}`,
                );
                ok((await browser.texts(`#${stage} .linked`)).length > 10, `${name} ${stage}`);
            }
        }
    },

    async typing() {
        await typeProgram("total = 6\nif total > 1:\n");
        await browser.press("Tab");
        await browser.type("print(totl * 7)\nprint(1)");
        await settle();
        equal(
            await valueOf("editor"),
            "total = 6\nif total > 1:\n    print(totl * 7)\n    print(1)",
        );
        ok((await browser.texts("#ast .row")).includes("name totl"));
        match(await text("#source .line:nth-child(3) + .report"), /'totl'\nhelp: did you mean/);

        // A click below the report lands in the line that is drawn there.
        await browser.click("#source .line:last-child .linked", "1");
        await browser.press("End");
        await browser.type(" # last");
        await browser.click("#source .culprit");
        await browser.press("Home");
        await browser.type("#");
        await browser.press("Control+Enter");
        await settle();
        match(await valueOf("editor"), /\n# {4}print\(totl \* 7\)\n {4}print\(1\) # last$/);
        deepEqual(await result(), { output: "1\n", errors: "", status: 0 });
        deepEqual(await browser.texts("#source .report"), []);
        await browser.press("Control+z");
        await settle();
        equal(await text("#source .culprit"), "totl");
    },

    async longProgram() {
        await typeProgram("x = 0\n");
        await browser.paste(`${"x = x + 1\n".repeat(80)}print(x${" + 0".repeat(60)}, "end")`);
        await settle();
        const isInSight = await browser.evaluate(`{
            const { x, y } = document.querySelector("#source .line:last-child .code").lastChild
                .getBoundingClientRect();
            document.elementFromPoint(x + 2, y + 2).id === "editor";
        }`);
        ok(isInSight, "the pane follows the caret");
        await browser.click("#source .line:nth-child(70) .linked", "1");
        await browser.press("End", "0", "Control+Enter");
        await settle();
        equal((await valueOf("editor")).split("\n")[69], "x = x + 10");
        equal(await text("#printed"), "89 end\n");
    },

    async input() {
        await typeProgram('print("Hello, " + input(""))\nprint([1][convert(input(""), "number")])');
        await browser.click("#input");
        await browser.type("Zoë\n3");
        await clickAndSettle("#run");
        equal(await text("#printed"), "Hello, Zoë\n");
        match(await text("#source .line:nth-child(2) + .report"), /^Runtime error: list index 3/);
    },

    async token() {
        const source = "print(6 * 7)\n";
        equal((await run({ source, show: "tokens,ast" })).output, "42\n");
        await browser.click("#tokens .row", "number 7");
        await browser.click("#edit-tokens");
        await browser.press("Backspace");
        await settle();
        match(await text("#tokens-pane .complaint"), /invalid xe-tokens stream/);
        await browser.type("8");
        await settle();
        equal(await text("#printed"), "48\n");
        ok((await browser.texts("#ast .row")).includes("number 8"));
        deepEqual(await browser.texts("#toggles .edited"), ["Tokens"]);
        match(
            await text("#pipeline"),
            /^xe-lex program.xe \| sed '\d+s\/number 7\/number 8\/' \| xe-parse/,
        );
        await pipelineAgrees(source);

        // A change of the source sets the edit aside, and changing it back brings the edit back.
        await typeProgram("print(6 + 7)\n");
        match(await text("#undoing"), /set aside/);
        await typeProgram(source);
        await clickAndSettle("#run");
        equal(await text("#printed"), "48\n");
        await clickAndSettle("#undo-tokens");
        equal(await text("#printed"), "42\n");
        equal(await text("#pipeline"), "xe-lex program.xe | xe-parse | xe-check | xe-run");
    },

    async streams() {
        const source = 'n = 6\nprint(n * 7)\nprint("a/b & [c]")\nprint(0)\n';
        const edits = [
            ["tokens", '"a/b & [c]"', '"it\'s \\\\ $1 & /"', "42\nit's \\ $1 & /\n0\n"],
            ["ast", " *\n", " +\n", "13\nit's \\ $1 & /\n0\n"],
            ["checked", "number.add", "number.subtract", "-1\nit's \\ $1 & /\n0\n"],
            [
                "flow",
                "  return\n",
                "  xe.print 1\n  xe.print 2\n  return\n",
                "-1\nit's \\ $1 & /\n0\n1\n2\n",
            ],
            ["optimised", "  xe.print 1\n  xe.print 2\n", "", "-1\nit's \\ $1 & /\n0\n"],
        ];
        await run({ source, show: ALL_STAGES });
        for (const [stage, old, fresh, output] of edits) {
            await editStream(stage, old, fresh);
            equal(await text("#printed"), output, stage);
            await pipelineAgrees(source);
        }
        await editStream("optimised", "main\n", "nonsense\n");
        match(await text("#optimised-pane .complaint"), /invalid xe-flow stream/);
    },

    async passes() {
        const source = "a = 2 + 3\nb = a * 4\nunused = b - 1\nprint(b)\n";
        /** @param {string} options */
        const count = (options) =>
            inShell(`xe show flow program.xe | xe-opt ${options} | grep -c '^ '`, {
                source,
            }).output.trim();
        await run({ source, show: "optimised" });
        const names = inShell("xe-opt --list | cut -d ' ' -f 1", { source })
            .output.trim()
            .split("\n");
        const expected = names.map(
            (name, at) => name + count(`--passes ${names.slice(0, at + 1)}`),
        );
        deepEqual(await browser.texts("#passes .switches label"), expected);
        ok(!(await text("#optimised")).includes("number.add"));
        await clickAndSettle("#pass-constants");
        match(await text("#optimised"), /number.add/);
        match(await text("#pass-total"), new RegExp(`→ ${count(`--passes ${names.slice(1)}`)};`));
        match(await text("#errors"), /^\d+ instructions$/m);
        await pipelineAgrees(source);
    },

    async endless() {
        for (const [source, expected] of [
            ['print("started")\nwhile true:\n    x = 1\n', "/^started\\n$/"],
            ["n = 0\nwhile true:\n    n = n + 1\n    print(n)\n", "/\\d{6}\\n$/"],
        ]) {
            await follow({ source });
            await browser.until(`${expected}.test(document.querySelector("#printed").textContent)`);
            equal(await text("#status"), "running…");
            await clickAndSettle("#stop");
            equal(await text("#status"), "stopped");
        }
        ok((await text("#printed")).length <= 100000);
        ok(await browser.evaluate("!document.querySelector('#left-out').hidden"));
        equal((await run({ source: "print(1)" })).output, "1\n");
    },

    async limits() {
        const hoard =
            'all = []\ns = "x"\nrepeat 24 times:\n    s = s + s\nwhile true:\n    all = all + ["y" + s]\n';
        match((await run({ source: hoard })).errors, /^Runtime error: out of memory/);
        const recursion = { source: "function f(n):\n    return f(n + 1) + 1\nprint(f(0))\n" };
        deepEqual(await run(recursion), inShell("xe run program.xe", recursion));
        for (const depth of [990, 5000]) {
            const deep = { source: `print(${"[".repeat(depth)}1${"]".repeat(depth)})` };
            deepEqual(await run({ ...deep, show: ALL_STAGES }), inShell("xe run program.xe", deep));
        }
    },

    async browserStack() {
        const sum = `${"(".repeat(900)}1${")".repeat(900)}`;
        const body = `${"if true { ".repeat(990)} println(${sum}) ${"} ".repeat(990)}`;
        const { output, errors } = await run({
            source: `entry main() { ${body} return 0 }`,
            lang: "xel",
        });
        // How much stack a worker has is up to the browser.
        match(output + errors, /^1\n$|^Error: nesting is too deep for xe-\w+ in this browser/);
    },

    async catching() {
        // Each caught error would leave frames on C's stack, if nothing took them off.
        const source = `<program>
            <loop start="0" end="100000"><try>
                <do><throw><string>no</string></throw></do><catch><null /></catch>
            </try></loop>
            <delay duration="20" /><print><string>done</string></print></program>`;
        deepEqual(await run({ source, lang: "xml" }), { output: "done\n", errors: "", status: 0 });
    },

    async beyond() {
        await run({ source: 'import "other.xel"\nentry main() { return 0 }', lang: "xel" });
        match(
            await text("#source .report"),
            /'other.xel'\nhelp: the playground has only this one file/,
        );
        await run({ source: "func ask(): u64;\nentry main() { return ask() }", lang: "xel" });
        match(await text("#source .report"), /\nhelp: the playground has no host/);
    },

    async stepping() {
        await run({ source: "n = 2\nprint(n * 21)\n" });
        await clickAndSettle("#step");
        await browser.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight");
        equal(await text("#steps .now"), "2:9 2 * 21 → 42");
        deepEqual(await browser.texts("#variables .row"), ["n = 2"]);
        deepEqual(await browser.texts("#ast .now"), ["binary *"]);
        await typeProgram("n = 3\nprint(n * 21)\n");
        await browser.click("#last");
        equal(await text("#output"), "63\n");
    },

    async links() {
        await page.open("#source=print(1+2,%20%22100%%20%C3%A9%22)&lang=xe");
        equal(await text("#printed"), "3 100% é\n");
        await editStream("tokens", "number 2", "number 5");
        await browser.click("#link");
        await browser.until("document.querySelector('#notice input')");
        const address = await browser.evaluate("document.querySelector('#notice input').value");
        await browser.evaluate("localStorage.clear()");
        await page.open(address.slice(page.PAGE.length));
        equal(await text("#printed"), "6 100% é\n");
        await run({ source: "print(1)", lang: "cobol" });
        match(await text("#notice"), /'cobol', but it must be xe, xel or xml/);
    },

    async reload() {
        await run({ source: "print(1)" });
        await typeProgram("print(2)");
        await editStream("tokens", "number 2", "number 3");
        await clickAndSettle("#show-rust");
        await page.open(await browser.evaluate("location.hash"));
        equal(await valueOf("editor"), "print(2)");
        match(await text("#rust"), /3/);
        await page.choose("examples", "hello.xe");
        await page.choose("examples", "own");
        equal(await valueOf("editor"), "print(2)");
    },

    async markup() {
        const written = "</script><b>bold</b><img src=x> &amp; <!-- {{files}} 😀";
        equal(
            (await run({ source: `print("${written}")`, show: ALL_STAGES })).output,
            `${written}\n`,
        );
        for (const pane of ["source", "tokens", "ast", "checked", "flow", "rust"])
            ok((await text(`#${pane}`)).includes(written), pane);
        await editStream("tokens", "bold", "<b>x</b>");
        deepEqual(await browser.texts("b, img"), []);
    },

    async keyboard() {
        await run({ source: "print(6 * 7)" });
        const visited = [];
        while (visited.at(-1) !== "edit-tokens" && visited.length < 40) {
            await browser.press("Tab");
            visited.push(await browser.evaluate("document.activeElement.id"));
        }
        for (const id of ["examples", "run", "show-rust", "editor", "edit-tokens"])
            ok(visited.includes(id), id);
        await browser.press("Enter");
        equal(await browser.evaluate("document.activeElement.id"), "tokens-stream");
        await browser.press("Escape");
        equal(await text("#edit-tokens"), "Edit");
        await typeProgram("print(1)");
        await browser.press("Escape", "Tab");
        equal(await browser.evaluate("document.activeElement.id"), "edit-tokens");
    },

    async screens() {
        const papers = [];
        for (const screen of [{ scheme: "light" }, { width: 360, height: 740, scheme: "dark" }]) {
            await page.open(page.link({ source: "print(1)", show: ALL_STAGES }), screen);
            papers.push(await browser.evaluate("getComputedStyle(document.body).backgroundColor"));
            ok(await browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
        }
        notEqual(papers[0], papers[1]);
    },
};

await browser.start();
try {
    for (const name of process.argv.slice(2)) {
        await page.open();
        await VISITS[name]();
        await browser.evaluate("localStorage.clear()");
    }
    deepEqual(browser.problems, []);
} finally {
    await browser.stop();
}
