// Usage: node tests/playground/latency.mjs
//
// Measures how long the panes take to follow a key in a program of 100 lines: from the key's event
// to the end of the frame that shows all panes. The processor time for a key, summed over all the
// browser's threads, means the same on a busy machine. This is a benchmark, so it asserts no time.
import { browser, link, open, panesFollow } from "./page.mjs";

const KEY_COUNT = 21;
const LAYOUTS = ["tokens,ast,bytecode", "tokens,ast,checked,flow,optimised,bytecode,asm,rust"];

/** @param {number} index */
function tenLines(index) {
    return `function sum${index}(items, limit):
    total = ${index}
    for item in items:
        if item % 2 == 0 and item < limit:
            total = total + item * item
        else:
            total = total - 1
    return total
result${index} = sum${index}([1, 2, 3, ${index}], 10)
print("sum", ${index}, "is", result${index})
`;
}

const START_STOPWATCH = `void (window.measured = new Promise((resolve) => {
    addEventListener("keydown", ({ timeStamp }) => {
        const panes = document.getElementById("panes");
        const observer = new MutationObserver(() => {
            if (panes.ariaBusy === "true") return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        });
        observer.observe(panes, { attributeFilter: ["aria-busy"] });
    }, { once: true });
}))`;

await browser.start();
try {
    const source = Array.from({ length: 10 }, (_, index) => tenLines(index)).join("");
    for (const show of LAYOUTS) {
        await open(link({ source, show }));
        await browser.click("#source .line:nth-child(52) .linked", "5");
        await browser.press("End");
        const times = [];
        const timeBefore = await browser.processorTime();
        for (let key = 0; key < KEY_COUNT; key++) {
            await browser.evaluate(START_STOPWATCH);
            await browser.press(key % 2 === 0 ? "7" : "Backspace");
            times.push(Math.round(await browser.evaluate("window.measured")));
            await panesFollow();
        }
        const work = Math.round(((await browser.processorTime()) - timeBefore) / KEY_COUNT);
        times.sort((one, other) => one - other);
        const [median, slowest] = [times[KEY_COUNT >> 1], times[KEY_COUNT - 1]];
        const figures = `median ${median} ms, slowest ${slowest} ms, processor time ${work} ms`;
        console.log(`${show.split(",").length} stages: ${figures}`);
    }
} finally {
    await browser.stop();
}
