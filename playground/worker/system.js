// The operating system that a stage sees: the few calls of WASI that it makes, and wasi.c's two.
// There are no files. A stage has arguments, an environment, two inputs and two outputs.
"use strict";

/**
 * @typedef {object} Process
 * @property {string[]} command  the program, and then its arguments
 * @property {Record<number, string>} inputs  by descriptor
 * @property {(descriptor: number, text: string) => void} write
 * @property {boolean} [isTerminal]  its output is then written at once, and not in blocks
 */

/** @type {Record<string, WebAssembly.Module>} by the program's name */
let programs = {};

const ERRNO = { none: 0, badDescriptor: 8, notImplemented: 52 };

/** @type {string[]} as NAME=VALUE */
let environment = [];

const JUMP = Symbol("longjmp");

class ProcessExit {
    /** @param {number} status */
    constructor(status) {
        this.status = status;
    }
}

/** @param {number} milliseconds */
function sleep(milliseconds) {
    // A page from file:// is not given SharedArrayBuffer, but a shared memory has one.
    const { buffer } = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
    Atomics.wait(new Int32Array(buffer), 0, 0, milliseconds);
}

/**
 * Every parameter is a number, and most are addresses in the stage's memory.
 * @param {Process} process
 * @param {() => ArrayBuffer} memory  a function, since growing replaces the buffer
 * @returns {Record<string, (...parameters: number[]) => number | void>} nothing means success
 */
function systemCalls({ command, inputs, write, isTerminal }, memory) {
    const view = () => new DataView(memory());
    const load = (/** @type {number} */ address) => view().getUint32(address, true);
    /** @type {(address: number, value: number) => void} */
    const store = (address, value) => view().setUint32(address, value, true);
    const encode = (/** @type {string} */ text) => new TextEncoder().encode(text);

    const unread = new Map(Object.entries(inputs).map(([key, text]) => [+key, encode(text)]));
    const decoders = [0, 1, 2].map(() => new TextDecoder("utf-8", { ignoreBOM: true }));

    /** @type {(strings: string[]) => (countAt: number, sizeAt: number) => void} */
    const tellSizes = (strings) => (countAt, sizeAt) => {
        store(countAt, strings.length);
        store(sizeAt, encode(strings.join("")).length + strings.length);
    };
    /** @type {(strings: string[]) => (pointersAt: number, bytesAt: number) => void} */
    const tellStrings = (strings) => (pointersAt, bytesAt) =>
        strings.forEach((string, index) => {
            const bytes = encode(`${string}\0`);
            store(pointersAt + 4 * index, bytesAt);
            new Uint8Array(memory(), bytesAt).set(bytes);
            bytesAt += bytes.length;
        });

    // A read or a write names a list of buffers. It may stop short, so these use only the first.
    const firstBuffer = (/** @type {number} */ listAt) =>
        new Uint8Array(memory(), load(listAt), load(listAt + 4));

    return {
        args_sizes_get: tellSizes(command),
        args_get: tellStrings(command),
        environ_sizes_get: tellSizes(environment),
        environ_get: tellStrings(environment),
        fd_prestat_get: () => ERRNO.badDescriptor, // no folder is open to the stage
        fd_close: () => {},
        fd_read(descriptor, listAt, _, countAt) {
            const [rest, buffer] = [unread.get(descriptor), firstBuffer(listAt)];
            if (!rest) return ERRNO.badDescriptor;
            const count = Math.min(rest.length, buffer.length);
            buffer.set(rest.subarray(0, count));
            unread.set(descriptor, rest.subarray(count));
            return store(countAt, count);
        },
        fd_write(descriptor, listAt, _, countAt) {
            const bytes = firstBuffer(listAt).subarray(0, 1 << 20);
            write(descriptor, decoders[descriptor].decode(bytes, { stream: true }));
            store(countAt, bytes.length);
        },
        // isatty() looks for a character device, which is type 2, without the right to seek.
        fd_fdstat_get(descriptor, statusAt) {
            new Uint8Array(memory(), statusAt, 24).fill(0);
            if (isTerminal && descriptor === 1) store(statusAt, 2);
        },
        clock_time_get(_clock, _precision, timeAt) {
            view().setBigUint64(timeAt, BigInt(Date.now()) * 1000000n, true);
        },
        // Only nanosleep() calls this, for XMLang's <delay>.
        poll_oneoff(subscriptionAt, eventAt, _, countAt) {
            sleep(Number(view().getBigUint64(subscriptionAt + 24, true)) / 1e6);
            new Uint8Array(memory(), eventAt, 32).fill(0);
            store(countAt, 1);
        },
        proc_exit(status) {
            throw new ProcessExit(status);
        },
    };
}

/**
 * @param {Process} process
 * @param {() => any} exported
 * @returns {WebAssembly.Imports}
 */
function importsFor(process, exported) {
    const calls = systemCalls(process, () => exported().memory.buffer);
    /** @type {(_: unknown, name: string) => (...parameters: number[]) => number} */
    const get = (_, name) => {
        const call = calls[name] ?? (() => ERRNO.notImplemented);
        return (...parameters) => call(...parameters) ?? ERRNO.none;
    };
    return {
        wasi_snapshot_preview1: new Proxy(Object.create(null), { get }),
        page: {
            jump() {
                throw JUMP;
            },
            /** @type {(action: number, argument: number) => boolean} */
            call_until_jump(action, argument) {
                try {
                    exported().__indirect_function_table.get(action)(argument);
                    return true;
                } catch (thrown) {
                    if (thrown === JUMP) return false;
                    throw thrown;
                }
            },
        },
    };
}

/**
 * @param {string} program
 * @param {unknown} thrown
 */
function describeCrash(program, thrown) {
    if (!/call stack|recursion/i.test(String(thrown)))
        return `Error: ${program} stopped: ${thrown}\n`;
    return (
        `Error: nesting is too deep for ${program} in this browser\n` +
        "  help: a browser gives a page a small stack; the installed xe allows 1000 levels\n"
    );
}

/**
 * Each run is a new instance with fresh memory, as a new process would be.
 * @param {Process} process
 * @returns {number} the exit status
 */
function runProcess(process) {
    /** @type {any} */
    let exported;
    try {
        const imports = importsFor(process, () => exported);
        exported = new WebAssembly.Instance(programs[process.command[0]], imports).exports;
        exported._start();
        return 0;
    } catch (thrown) {
        if (thrown instanceof ProcessExit) return thrown.status;
        process.write(2, describeCrash(process.command[0], thrown));
        return 1;
    }
}

/**
 * @param {string[]} command
 * @param {Record<number, string>} inputs
 */
function collect(command, inputs) {
    const texts = ["", "", ""];
    const status = runProcess({ command, inputs, write: (to, text) => (texts[to] += text) });
    return { status, output: texts[1], errors: texts[2] };
}
