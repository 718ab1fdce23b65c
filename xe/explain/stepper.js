// Replaying the run that xe-run recorded. Nothing is executed here: the state after a step is what
// the steps up to it add up to, so going back is the same as going forwards.
"use strict";

/**
 * @typedef {Recorded & {printed: number}} Step  with the length of the output once it is done
 * @typedef {{call: string, base: number, at: string}} Frame  `base` is its first variable's index
 * @typedef {{name: string, value: string, step: number}} Variable
 */

const STEPS_SHOWN = 40;
const CALLS_SHOWN = 200;

/** @type {Step[]} */
let steps = [];
let allOutput = "";
let cutReason = "";

/** @type {Extent | undefined} */
let extentOfCurrentStep;

function loadRecording() {
    [steps, allOutput, cutReason] = [[], "", ""];
    for (const recorded of data.run?.steps ?? []) {
        if (recorded.kind === "cut") cutReason = recorded.text;
        else if (recorded.kind === "output") allOutput += recorded.text;
        else steps.push({ ...recorded, printed: 0 });
        if (steps.length > 0) steps[steps.length - 1].printed = allOutput.length;
    }
    byId("slider").setAttribute("max", String(steps.length));
    drawEnding();
}

function runHasFailed() {
    return Boolean(data.run?.status && data.run.report);
}

/** @param {number} count  of steps taken */
function stateAfter(count) {
    /** @type {Frame[]} */
    const frames = [{ call: "top level", base: 0, at: "" }];
    /** @type {(Variable | undefined)[]} */
    const variables = [];
    /** @type {number[]} the height of the stack of variables in each call */
    const heights = [0];
    steps.slice(0, count).forEach(({ kind, text, at, depth, live, changes }, index) => {
        frames.length = kind === "call" ? depth : Math.min(frames.length, depth + 1);
        if (kind === "call") {
            frames[depth - 1].at = at;
            frames.push({ call: text.slice("call ".length), base: heights[depth - 1], at });
        }
        frames[frames.length - 1].at = at;
        if (live !== undefined) variables.length = heights[depth] = live;
        for (const [position, name, value] of changes ?? [])
            variables[position] = { name, value, step: index + 1 };
    });
    return { frames, variables };
}

/** @param {string} at */
function describeLine(at) {
    const { line, file } = parsePlace(at);
    return file > 0 ? `${data.files[file]}, line ${line}` : `line ${line}`;
}

/** @param {number} count */
function drawSteps(count) {
    const first = Math.max(count - STEPS_SHOWN, 0);
    const recent = steps.slice(first, count);
    const leastDepth = Math.min(...recent.map((step) => step.depth));
    const rows = recent.map(({ kind, at, depth, text }, index) => {
        const shown =
            kind === "statement"
                ? make("span", "faint", text)
                : text.replace(/^(.*) -> /s, "$1 → ");
        const row = makeRow(2 * (depth - leastDepth), [
            make("span", "kind", kind === "statement" ? `${at}|` : at),
            " ",
            shown,
        ]);
        row.dataset.step = String(first + index + 1);
        return row;
    });
    rows[rows.length - 1]?.classList.add("now");
    if (count === 0 && steps.length > 0)
        rows.push(
            make(
                "div",
                "note",
                "The program has not started yet. Press Next, or the right arrow key.",
            ),
        );
    byId("steps").replaceChildren(...rows);
    byId("steps").scrollTop = byId("steps").scrollHeight;
}

/**
 * @param {(Variable | undefined)[]} variables
 * @param {number} count
 */
function variableRows(variables, count) {
    return variables.flatMap((variable) => {
        if (!variable) return [];
        const row = makeRow(0, [`${variable.name} = `, make("span", "literal", variable.value)]);
        row.classList.toggle("now", variable.step === count);
        return [row];
    });
}

/**
 * The running call's variables come first, then those of the calls that wait for it.
 * @param {ReturnType<typeof stateAfter>} state
 * @param {number} count
 */
function drawVariables({ frames, variables }, count) {
    const box = byId("variables");
    box.replaceChildren();
    for (
        let depth = frames.length - 1;
        depth >= Math.max(frames.length - CALLS_SHOWN, 0);
        depth--
    ) {
        const rows = variableRows(
            variables.slice(frames[depth].base, frames[depth + 1]?.base),
            count,
        );
        if (depth === frames.length - 1 && rows.length === 0)
            box.append(make("div", "note", "None"));
        if (depth < frames.length - 1 && rows.length > 0)
            box.append(make("div", "note waiting", `In ${frames[depth].call}:`));
        for (const row of rows) box.append(row);
    }
    byId("scope").textContent = `in ${frames[frames.length - 1].call}`;
    const changed = box.querySelector(".now");
    if (changed instanceof HTMLElement) reveal(box, changed);
    else box.scrollTop = 0;
}

/** @param {Frame[]} frames */
function drawCalls(frames) {
    const rows = frames
        .slice(-CALLS_SHOWN)
        .reverse()
        .map(({ call, at }) =>
            makeRow(0, [call, make("span", "faint", at && `  ${describeLine(at)}`)]),
        );
    if (frames.length > CALLS_SHOWN)
        rows.push(make("div", "note", `and ${frames.length - CALLS_SHOWN} more`));
    byId("calls").replaceChildren(...rows);
}

/** @param {number} count */
function drawOutput(count) {
    const before = steps[count - 2]?.printed ?? 0;
    const after = steps[count - 1]?.printed ?? 0;
    const box = byId("output");
    box.replaceChildren(
        allOutput.slice(0, before),
        make("span", "now", allOutput.slice(before, after)),
    );
    const report = count === steps.length && data.run?.report;
    // The rest of an error in the program's own file stands in the source.
    if (report)
        box.append(
            make(
                "div",
                "report",
                report.includes(`  at ${data.files[0]}:`) ? report.split("\n")[0] : report,
            ),
        );
    box.scrollTop = box.scrollHeight;
}

/**
 * A statement is all that starts there on its line. Inside an imported file, the nearest thing that
 * the page can show is the call that led there.
 * @param {Step | undefined} step
 * @param {Frame[]} frames
 */
function extentOfStep(step, frames) {
    const anchors = frames.filter(({ at }) => at).map(({ at }) => offsetOf(parsePlace(at)));
    const anchor = anchors.reverse().find((offset) => offset !== NO_ANCHOR);
    if (!step || anchor === undefined) return undefined;
    const extent = extentAt(anchor);
    if (!extent) return undefined;
    const lineEnd = lineStarts[lineAt(anchor)];
    const isStatement = step.kind === "statement" && data.language !== "xml";
    return {
        ...extent,
        end: isStatement
            ? lineEnd
            : step.kind === "value"
              ? extent.end
              : Math.min(extent.end, lineEnd),
    };
}

/** @param {number} count  of steps taken */
function drawStep(count) {
    const state = stateAfter(count);
    drawSteps(count);
    drawVariables(state, count);
    drawCalls(state.frames);
    drawOutput(count);
    extentOfCurrentStep = extentOfStep(steps[count - 1], state.frames);
    highlight("now", extentOfCurrentStep, () => true);
    byId("position").textContent = `Step ${count} of ${steps.length}`;
    for (const id of ["first", "back"]) byId(id).ariaDisabled = String(count === 0);
    for (const id of ["next", "last"]) byId(id).ariaDisabled = String(count === steps.length);
}

function describeEnding() {
    if (!data.run) return "The program did not run, because it has an error.";
    if (cutReason === "steps")
        return `Cut after ${steps.length} steps: the program had not ended. xe explain --steps N records more.`;
    if (cutReason)
        return `Cut after ${steps.length} steps: the program printed too much for a page.`;
    if (runHasFailed()) return "The run ends in an error.";
    return data.run.status === 0 ? "" : `The program exits with status ${data.run.status}.`;
}

function drawEnding() {
    const ending = byId("ending");
    ending.textContent = describeEnding();
    ending.hidden = !ending.textContent;
    ending.classList.toggle("failed", runHasFailed() || !data.run);
    byId("stepper").classList.toggle("empty", !data.run);
}
