// JSON-RPC with a child process. It is written out here so that the extension needs no package, and
// its folder can be installed as it is.
const { spawn } = require("child_process");

class Connection {
    /**
     * @param {string} program
     * @param {string[]} words its arguments
     * @param {(method: string, params: any) => void} onNotification
     */
    constructor(program, words, onNotification) {
        this.onNotification = onNotification;
        this.unread = Buffer.alloc(0);
        this.lastId = 0;
        /** @type {Map<number, {resolve: (result: any) => void, reject: (error: Error) => void}>} */
        this.waiting = new Map();
        /** @type {Error | undefined} */
        this.failure = undefined;
        this.child = spawn(program, words, { stdio: ["pipe", "pipe", "inherit"] });
        this.child.stdout.on("data", (bytes) => this.receive(bytes));
        this.child.stdin.on("error", (error) => this.fail(error));
        this.child.on("error", (error) => this.fail(error));
        this.child.on("close", () => this.fail(new Error("the language server has ended")));
    }

    /**
     * @param {string} method
     * @param {object} [params]
     * @returns {Promise<any>}
     */
    request(method, params) {
        if (this.failure) return Promise.reject(this.failure);
        const id = ++this.lastId;
        this.send({ id, method, params });
        return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }));
    }

    /**
     * @param {string} method
     * @param {object} [params]
     */
    notify(method, params) {
        if (!this.failure) this.send({ method, params });
    }

    /** @param {object} message */
    send(message) {
        const body = JSON.stringify({ jsonrpc: "2.0", ...message });
        this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    }

    /** @param {Buffer} bytes */
    receive(bytes) {
        this.unread = Buffer.concat([this.unread, bytes]);
        for (;;) {
            const header = /^Content-Length: (\d+)\r\n\r\n/.exec(
                this.unread.toString("latin1", 0, 64),
            );
            const end = header ? header[0].length + Number(header[1]) : Infinity;
            if (!header || this.unread.length < end) return;
            const message = JSON.parse(this.unread.toString("utf8", header[0].length, end));
            this.unread = this.unread.subarray(end);
            this.dispatch(message);
        }
    }

    /** @param {{id: number, method?: string, params: any, result: any, error?: Error}} message */
    dispatch({ id, method, params, result, error }) {
        if (method) this.onNotification(method, params);
        else if (error) this.waiting.get(id)?.reject(new Error(error.message));
        else this.waiting.get(id)?.resolve(result);
        this.waiting.delete(id);
    }

    /** @param {Error} error */
    fail(error) {
        this.failure ??= error;
        for (const { reject } of this.waiting.values()) reject(this.failure);
        this.waiting.clear();
    }
}

module.exports = { Connection };
