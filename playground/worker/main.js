// A worker runs the stages away from the page, so that nothing they do can freeze it. The page has
// two: one fills the panes, and one runs the program. The scripts of this folder are joined into one:
//
//     system.js     running a stage that is compiled to WebAssembly
//     sed.js        spelling an edit as a `sed` command
//     pipeline.js   chaining the stages
//     main.js       this file: the page's requests
"use strict";

/**
 * @typedef {{name: string, summary: string, count?: number}} PassCount
 * @typedef {{passes: PassCount[], before?: number, after?: number}} Counts
 * @typedef {ReturnType<typeof fillPanes>} Filled
 * @typedef {ReturnType<typeof runProgram>} Ended
 * @typedef {{kind: "fill" | "run" | "record", work: Work, wanted?: StageName[]}} Task
 */

const MOST_ROWS = 20000;
const RECORDED_STEPS = 10000;

// ---- Filling the panes

/**
 * @param {StageName} name
 * @param {Outcome} outcome
 * @returns {{rows: Row[], note?: string}}
 */
function rowsOf(name, { passedOn }) {
    const { status, output, errors } = collect(["cut", name], { 0: passedOn });
    if (status !== 0) return { rows: [], note: errors };
    const rows = JSON.parse(output);
    if (rows.length <= MOST_ROWS) return { rows };
    return {
        rows: rows.slice(0, MOST_ROWS),
        note: `${rows.length - MOST_ROWS} more rows are left out.`,
    };
}

/**
 * A stage of ours indents the instructions of a flow stream, and nothing else.
 * @param {string[]} command
 * @param {string} stream
 */
function countInstructions(command, stream) {
    const { status, output } = collect(command, { 0: stream });
    return status === 0 ? (output.match(/^ /gm)?.length ?? 0) : undefined;
}

/**
 * A pass's count is what is left after it and the passes before it that are switched on.
 * @param {Pipeline} pipeline
 * @returns {Counts}
 */
function countPasses(pipeline) {
    const stream = pipeline.inputOf("optimised");
    if (stream === undefined) return { passes: allPasses };
    const passes = allPasses.map((pass) => {
        const soFar = pipeline.passes.slice(0, pipeline.passes.indexOf(pass.name) + 1);
        if (soFar.length === 0) return pass;
        return {
            ...pass,
            count: countInstructions(["xe-opt", "--passes", soFar.join(",")], stream),
        };
    });
    const before = countInstructions(["xe-flow"], stream);
    return { passes, before, after: countInstructions(pipeline.command("optimised"), stream) };
}

/**
 * Only the stages that are in sight run, and those that the run would go through.
 * @param {Pipeline} pipeline
 * @param {StageName[]} wanted
 */
function fillPanes(pipeline, wanted) {
    const edited = /** @type {StageName[]} */ (Object.keys(pipeline.work.edits));
    const last = edited.length > 0 ? "bytecode" : "checked"; // the VM checks an edited stream
    const needed = new Set(
        [last, ...edited, ...wanted].flatMap((name) =>
            pipeline.chainTo(/** @type {StageName} */ (name)),
        ),
    );

    /** @type {Data["stages"]} */
    const stages = {};
    /** @type {Partial<Record<StageName, Outcome>>} */
    const outcomes = {};
    for (const name of needed) {
        const outcome = (outcomes[name] = pipeline.outcome(name));
        if (!outcome) continue;
        // The links between the panes are worked out from the tokens and the AST.
        const needsRows = !outcome.failed && ["tokens", "ast", ...wanted].includes(name);
        const { failed, report } = outcome;
        stages[name] = { failed, report, ...(needsRows ? rowsOf(name, outcome) : { rows: [] }) };
    }
    const counts = wanted.includes("optimised") ? countPasses(pipeline) : undefined;
    return { file: pipeline.file, stages, outcomes, counts, spelling: pipeline.spelling() };
}

// ---- Running

// A message for each line of an endless loop would flood the page. So after the first lines, output
// is collected for a moment, and only as much of it is kept as the page would show.
const PROMPT_WRITES = 5000;
const MOMENT = 100; // milliseconds
const MOST_COLLECTED = 200000; // characters

class Printer {
    #collected = "";
    #isCut = false;
    #writeCount = 0;
    #sentAt = 0;

    /** @param {string} text */
    print(text) {
        this.#collected += text;
        if (this.#collected.length > 2 * MOST_COLLECTED) {
            this.#collected = this.#collected.slice(-MOST_COLLECTED);
            this.#isCut = true;
        }
        const isPrompt = ++this.#writeCount <= PROMPT_WRITES && text.length < 1000;
        if (isPrompt || performance.now() > this.#sentAt + MOMENT) this.flush();
    }

    flush() {
        postMessage({ printed: this.#collected, isCut: this.#isCut });
        [this.#collected, this.#isCut, this.#sentAt] = ["", false, performance.now()];
    }
}

/**
 * @param {string[]} command
 * @param {Record<number, string>} inputs
 */
function runPrinting(command, inputs) {
    const printer = new Printer();
    let errors = "";
    /** @type {Process["write"]} */
    const write = (descriptor, text) => {
        if (descriptor === 1) printer.print(text);
        else errors = (errors + text).slice(0, MOST_COLLECTED);
    };
    const status = runProcess({ command, inputs, write, isTerminal: true });
    printer.flush();
    return { status, output: "", errors };
}

/**
 * As in `xe run`, the stream comes on descriptor 3, and standard input is left to the program.
 * @param {Pipeline} pipeline
 * @param {boolean} isRecorded
 * @returns {{status: number, earlier: string, report: string, steps: Recorded[], hasRun: boolean}}
 *     `earlier` is what the stages before the VM reported
 */
function runProgram(pipeline, isRecorded) {
    const stream = pipeline.inputOf("bytecode");
    const chain = pipeline.chainTo(pipeline.lastBeforeRun());
    const earlier = chain.map((name) => pipeline.outcome(name)?.report ?? "").join("");
    if (stream === undefined) return { status: 1, earlier, report: "", steps: [], hasRun: false };

    const inputs = { 0: pipeline.work.input, 3: stream };
    const { status, output, errors } = isRecorded
        ? collect(["xe-run", "--record", `${RECORDED_STEPS}`, "/dev/fd/3"], inputs)
        : runPrinting([...pipeline.runCommand(), "/dev/fd/3"], inputs);
    const steps = output
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line));
    return { status, earlier, report: adviseForPage(errors), steps, hasRun: true };
}

// ---- The requests. The first one brings the compiled stages.

onmessage = ({ data: request }) => {
    if (request.programs) {
        programs = request.programs;
        allPasses = listPasses();
        return;
    }
    const { kind, work, wanted = [] } = /** @type {Task} */ (request);
    const pipeline = new Pipeline(work);
    if (kind === "fill") postMessage({ answer: fillPanes(pipeline, wanted) });
    else postMessage({ answer: runProgram(pipeline, kind === "record") });
};
