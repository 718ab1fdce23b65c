// The files that pack.sh put into the page, and the workers that run the stages among them.
"use strict";

/** @type {Record<string, WebAssembly.Module>} by the program's name */
const compiledStages = {};

/** @type {Map<string, string>} the examples and their inputs, by the file's name */
const exampleFiles = new Map();

/** @param {HTMLScriptElement} script */
async function unpack({ dataset, textContent }) {
    const binary = atob(textContent ?? "");
    const packed = new Uint8Array(binary.length);
    for (let index = 0; index < binary.length; index++) packed[index] = binary.charCodeAt(index);
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    const bytes = await new Response(stream).arrayBuffer();
    const name = dataset.name ?? "";
    if (!name.endsWith(".wasm")) exampleFiles.set(name, new TextDecoder().decode(bytes));
    else compiledStages[name.replace(".wasm", "")] = await WebAssembly.compile(bytes);
}

function unpackFiles() {
    return Promise.all([...document.scripts].filter(({ dataset }) => dataset.name).map(unpack));
}

const WORKER_ADDRESS = URL.createObjectURL(
    new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" }),
);

// A worker with one task at a time. The only way to interrupt it is to replace it.
class StageWorker {
    /** @type {Worker | undefined} */
    #worker;
    isBusy = false;

    /**
     * @param {Task} task
     * @param {(answer: any) => void} onAnswer
     * @param {(text: string, isCut: boolean) => void} [onPrint]
     */
    start(task, onAnswer, onPrint) {
        this.stop();
        if (!this.#worker) {
            this.#worker = new Worker(WORKER_ADDRESS);
            this.#worker.postMessage({ programs: compiledStages });
        }
        this.#worker.onmessage = ({ data: { answer, printed, isCut } }) => {
            if (!answer) return onPrint?.(printed, isCut);
            this.isBusy = false;
            onAnswer(answer);
        };
        this.#worker.onerror = ({ message }) => showNotice(`The stages failed: ${message}`);
        this.#worker.postMessage(task);
        this.isBusy = true;
    }

    stop() {
        if (!this.#worker || !this.isBusy) return;
        this.#worker.onmessage = null; // some messages may be on their way
        this.#worker.terminate();
        [this.#worker, this.isBusy] = [undefined, false];
    }
}
