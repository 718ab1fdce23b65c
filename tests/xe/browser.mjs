// Just enough of Chromium's DevTools protocol to use a page as a reader would, with a real pointer
// and real keys. The messages are JSON, each ended by a zero byte, on descriptors 3 and 4.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-sync",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-ipc-flooding-protection", // or it ignores links after 200 in ten seconds
    "--remote-debugging-pipe",
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []), // it will not start as root otherwise
];

/** @type {Record<string, number>} the browser acts on a key by its code, and not by its name */
const KEY_CODES = { Backspace: 8, Tab: 9, Enter: 13, Escape: 27, " ": 32, End: 35, Home: 36 };

export class Browser {
    /** @type {string[]} exceptions in the page, and whatever it asked for from outside itself */
    problems = [];

    #profile = mkdtempSync(join(tmpdir(), "xe-browser-"));
    #process = spawn(
        process.env.CHROMIUM ?? "chromium",
        [...FLAGS, `--user-data-dir=${this.#profile}`],
        {
            stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
        },
    );
    /** @type {Map<number | string, (message: any) => void>} by request number, or by event */
    #waiting = new Map();
    #requestCount = 0;
    /** @type {string | undefined} */
    #sessionId;

    async start() {
        let received = "";
        const answers = /** @type {import("node:stream").Readable} */ (this.#process.stdio[4]);
        answers.setEncoding("utf8").on("data", (chunk) => {
            const messages = (received + chunk).split("\0");
            received = messages.pop() ?? "";
            for (const message of messages) this.#receive(JSON.parse(message));
        });
        const { targetId } = await this.send("Target.createTarget", { url: "about:blank" });
        this.#sessionId = (
            await this.send("Target.attachToTarget", { targetId, flatten: true })
        ).sessionId;
        for (const domain of ["Page", "Runtime", "Network", "Log"])
            await this.send(`${domain}.enable`);
    }

    async stop() {
        this.#sessionId = undefined;
        void this.send("Browser.close");
        await once(this.#process, "exit");
        rmSync(this.#profile, { recursive: true, force: true, maxRetries: 10 });
    }

    /** @returns {Promise<number>} in milliseconds, of all the browser's processes so far */
    async processorTime() {
        const { processInfo } = await this.send("SystemInfo.getProcessInfo", {}, true);
        let seconds = 0;
        for (const { cpuTime } of processInfo) seconds += cpuTime;
        return 1000 * seconds;
    }

    /** @param {any} message */
    #receive(message) {
        const { method, params } = message;
        if (method === "Runtime.exceptionThrown")
            this.problems.push(params.exceptionDetails.exception.description);
        if (method === "Log.entryAdded" && params.entry.level === "error")
            this.problems.push(params.entry.text);
        if (
            method === "Network.requestWillBeSent" &&
            params.type !== "Document" &&
            !params.request.url.startsWith("blob:")
        )
            this.problems.push(params.request.url);
        this.#waiting.get(message.id ?? method)?.(message);
    }

    /**
     * @param {string} method
     * @returns {Promise<any>}
     */
    send(method, params = {}, isForBrowser = false) {
        const sessionId = isForBrowser ? undefined : this.#sessionId;
        const id = ++this.#requestCount;
        const requests = /** @type {import("node:stream").Writable} */ (this.#process.stdio[3]);
        requests.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
        return new Promise((resolve, reject) =>
            this.#waiting.set(id, ({ result, error }) =>
                error ? reject(new Error(error.message)) : resolve(result),
            ),
        );
    }

    /** @param {string} url */
    async open(url, { width = 1366, height = 768, scheme = "light" } = {}) {
        await this.send("Emulation.setDeviceMetricsOverride", {
            width,
            height,
            deviceScaleFactor: 1,
            mobile: false,
        });
        await this.send("Emulation.setEmulatedMedia", {
            features: [{ name: "prefers-color-scheme", value: scheme }],
        });
        // By way of an empty page, since a change of fragment alone loads nothing.
        for (const address of ["about:blank", url]) {
            const loaded = new Promise((resolve) =>
                this.#waiting.set("Page.loadEventFired", resolve),
            );
            await this.send("Page.navigate", { url: address });
            await loaded;
        }
    }

    /** @param {string} expression */
    async evaluate(expression) {
        const answer = await this.send("Runtime.evaluate", {
            expression,
            returnByValue: true,
            awaitPromise: true,
        });
        if (answer.exceptionDetails) throw new Error(`${expression}: ${answer.result.description}`);
        return answer.result.value;
    }

    /**
     * Waits until the expression is true in the page. The limit is only there to end a failing test.
     * @param {string} expression
     */
    until(expression) {
        return this.evaluate(`new Promise((resolve, reject) => {
            const limit = Date.now() + 90000;
            const look = () => {
                if (${expression}) resolve(true);
                else if (Date.now() > limit) reject(new Error("it never came true"));
                else setTimeout(look, 10);
            };
            look();
        })`);
    }

    /**
     * @param {string} selector
     * @returns {Promise<string[]>}
     */
    texts(selector) {
        return this.evaluate(
            `[...document.querySelectorAll(${JSON.stringify(selector)})].map((e) => e.textContent)`,
        );
    }

    /**
     * Moves the pointer to the first element that the selector finds with this text in it.
     * @param {string} selector
     * @returns {Promise<{x: number, y: number}>}
     */
    async pointAt(selector, text = "") {
        const point = await this.evaluate(`(async () => {
            const element = [...document.querySelectorAll(${JSON.stringify(selector)})]
                .find((e) => e.textContent.includes(${JSON.stringify(text)}));
            element.scrollIntoView({ block: "nearest" });
            await new Promise(requestAnimationFrame); // rows are laid out as they come into sight
            element.scrollIntoView({ block: "nearest" });
            const { x, y, width, height } = element.getClientRects()[0];
            const edge = (element.closest(".body") ?? element).getBoundingClientRect().right;
            return { x: (x + Math.min(x + width, edge)) / 2, y: y + height / 2 };
        })()`);
        await this.send("Input.dispatchMouseEvent", { type: "mouseMoved", ...point });
        return point;
    }

    /** @param {string} selector */
    async click(selector, text = "") {
        const point = await this.pointAt(selector, text);
        for (const type of ["mousePressed", "mouseReleased"])
            await this.send("Input.dispatchMouseEvent", {
                type,
                button: "left",
                clickCount: 1,
                ...point,
            });
    }

    /** @param {...string} keys  such as "x", "Home" or "Control+Enter" */
    async press(...keys) {
        for (const chord of keys) {
            const [, modifier = "", key] = /^(?:(Control|Shift)\+)?(.+)$/s.exec(chord) ?? [];
            const typed = key === "Enter" ? "\r" : key.length === 1 ? key : "";
            const letterCode = /^[a-z]$/.test(key) ? key.toUpperCase().charCodeAt(0) : 0;
            for (const type of ["keyDown", "keyUp"])
                await this.send("Input.dispatchKeyEvent", {
                    type,
                    key,
                    text: type === "keyDown" && modifier !== "Control" ? typed : "",
                    modifiers: { Control: 2, Shift: 8 }[modifier] ?? 0,
                    windowsVirtualKeyCode: KEY_CODES[key] ?? letterCode,
                });
        }
    }

    /** @param {string} text  typed key by key */
    async type(text) {
        await this.press(
            ...[...text].map((character) => (character === "\n" ? "Enter" : character)),
        );
    }

    /** @param {string} text  put in at once, in the place of the selection */
    async paste(text) {
        await this.send("Input.insertText", { text });
    }
}
