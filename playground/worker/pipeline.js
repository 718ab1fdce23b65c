// The pipe: which stage reads which, with the user's edits put in between.
"use strict";

/**
 * @typedef {object} Outcome  of one stage
 * @property {boolean} failed
 * @property {string} report  its standard error
 * @property {string} written  its standard output
 * @property {string} passedOn  what the next stage reads, which is the edit if there is one
 */

/**
 * The stages' advice on imports and hosts takes files and processes for granted.
 * @param {string} report
 */
function adviseForPage(report) {
    const noFiles = "the playground has only this one file; paste that code here, or install xe";
    const noHost = "the playground has no host; to use one, install xe";
    return report
        .replace(/^(Error.*cannot read imported file[^]*?^ {2}help: ).*/m, `$1${noFiles}`)
        .replace(/^ {2}help: .*with --(env|host)\b.*/gm, `$&\n  help: ${noHost}`);
}

function listPasses() {
    const lines = collect(["xe-opt", "--list"], {}).output.trimEnd().split("\n");
    return lines.map((line) => line.split(/ +(.*)/)).map(([name, summary]) => ({ name, summary }));
}

/** @type {ReturnType<typeof listPasses>} */
let allPasses = [];

class Pipeline {
    /** @type {Map<StageName, Outcome | undefined>} */
    #outcomes = new Map();

    /** @param {Work} work */
    constructor(work) {
        this.work = work;
        this.file = `program.${work.language}`;
        this.passes = allPasses.map(({ name }) => name).filter((name) => !work.off.includes(name));
        environment = ["NO_COLOR=1", `XE_FILE=${this.file}`];
    }

    /** @param {StageName} name */
    command(name) {
        const isChosen = this.passes.length < allPasses.length;
        return {
            tokens: ["xe-lex"],
            ast: ["xe-parse"],
            checked: ["xe-check"],
            flow: ["xe-flow"],
            optimised: isChosen ? ["xe-opt", "--passes", this.passes.join(",")] : ["xe-opt"],
            bytecode: ["xe-run", "--bytecode"],
            asm: ["xe-asm", "--target", this.work.target],
            rust: ["xe-rust"],
        }[name];
    }

    /**
     * @param {StageName} name
     * @returns {StageName | undefined}
     */
    previous(name) {
        if (name === "bytecode") return this.lastBeforeRun();
        return /** @type {const} */ ({
            tokens: undefined,
            ast: "tokens",
            checked: "ast",
            flow: "checked",
            optimised: "flow",
            asm: "optimised",
            rust: "checked",
        })[name];
    }

    /**
     * As with `xe run`, the VM reads the checked tree unless the user has a hand in a later stage.
     * @returns {StageName}
     */
    lastBeforeRun() {
        if (this.work.runsOptimised || this.isEdited("optimised")) return "optimised";
        return this.isEdited("flow") ? "flow" : "checked";
    }

    /**
     * @param {StageName | undefined} last
     * @returns {StageName[]} the stages from the first to that one
     */
    chainTo(last) {
        return last ? [...this.chainTo(this.previous(last)), last] : [];
    }

    /** @param {StageName} name */
    isEdited(name) {
        const outcome = this.work.edits[name] && this.outcome(name);
        return Boolean(outcome && outcome.passedOn !== outcome.written);
    }

    /**
     * Runs the stage, once, and before it all the stages that it needs.
     * @param {StageName} name
     * @returns {Outcome | undefined} nothing if an earlier stage failed
     */
    outcome(name) {
        if (!this.#outcomes.has(name)) this.#outcomes.set(name, this.#run(name));
        return this.#outcomes.get(name);
    }

    /** @param {StageName} name */
    inputOf(name) {
        const previous = this.previous(name);
        if (!previous) return this.work.source;
        const outcome = this.outcome(previous);
        return outcome?.failed ? undefined : outcome?.passedOn;
    }

    /** @param {StageName} name */
    #run(name) {
        const input = this.inputOf(name);
        if (input === undefined) return undefined;
        const { status, output, errors } = collect(this.command(name), { 0: input });
        const failed = status !== 0;
        // An edit belongs to the stream that it was made in. One from a link names no stream.
        const edit = failed ? undefined : this.work.edits[name];
        const passedOn = edit && (edit.base ?? output) === output ? edit.text : output;
        return { failed, report: adviseForPage(errors), written: output, passedOn };
    }

    runCommand() {
        return this.work.runsOptimised ? ["xe-run", "--count"] : ["xe-run"];
    }

    // The shell's pipeline that does what Run does.
    spelling() {
        const commands = this.chainTo(this.lastBeforeRun()).flatMap((name) => {
            const words = [...this.command(name), ...(name === "tokens" ? [this.file] : [])];
            const outcome = this.isEdited(name) && this.outcome(name);
            const edit = outcome ? [sedCommand(outcome.written, outcome.passedOn)] : [];
            return [words.map(shellQuoted).join(" "), ...edit];
        });
        const input = this.work.input ? ["--input", "input.txt"] : [];
        return [...commands, [...this.runCommand(), ...input].join(" ")];
    }
}
