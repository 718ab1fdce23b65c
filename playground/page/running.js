// Run, Stop and Step. Run shows the output as it comes. Step records a run for the stepper, which
// then takes the place of the input and the output.
"use strict";

// Like a terminal, the page keeps only the end of a long output.
const MOST_OUTPUT_LINES = 2000;
const MOST_OUTPUT_CHARACTERS = 100000;

const runner = new StageWorker();

let printed = "";
let outputTimer = 0;

function isStepping() {
    return !byId("stepper").hidden;
}

// ---- The output

function drawPrinted() {
    clearTimeout(outputTimer);
    outputTimer = 0;
    const lines = printed.slice(-MOST_OUTPUT_CHARACTERS).split("\n");
    const kept = lines.slice(-MOST_OUTPUT_LINES - 1).join("\n");
    if (kept.length < printed.length) byId("left-out").hidden = false;
    byId("printed").textContent = printed = kept;
    byId("result").scrollTop = byId("result").scrollHeight;
}

/**
 * @param {string} text
 * @param {boolean} isCut  some output before this text was dropped
 */
function addPrinted(text, isCut) {
    if (isCut) byId("left-out").hidden = false;
    printed = isCut ? text : printed + text;
    outputTimer ||= window.setTimeout(drawPrinted, 50);
}

/** @param {string} text */
function setStatus(text) {
    byId("status").textContent = text;
    byId("stop").ariaDisabled = String(!runner.isBusy);
}

// ---- Starting and ending

/** @param {Ended} ended */
function finishRun({ status, earlier, report, hasRun }) {
    const errors = byId("errors");
    errors.textContent = earlier + report;
    errors.hidden = !errors.textContent;
    errors.classList.toggle("warning", !/^(Error|Runtime error)/m.test(errors.textContent));
    drawPrinted();
    if (!errors.hidden && status !== 0) reveal(byId("result"), errors);
    setStatus(hasRun ? `exit status ${status}` : "not run");
}

/** @param {Ended} ended */
function finishRecording({ hasRun }) {
    loadRecording();
    if (hasRun) goToStep(currentStep);
    setStatus("");
}

/** @param {Ended} ended */
function takeEnding(ended) {
    data.run = ended.hasRun ? ended : undefined;
    if (ended.report) redrawSource();
    if (isStepping()) finishRecording(ended);
    else finishRun(ended);
    if (!isStepping() && ended.status !== 0 && document.activeElement !== editor) revealError();
}

// Runs or records the program, whichever of the two is in sight.
function startRun() {
    forgetRun();
    printed = "";
    for (const id of ["left-out", "errors"]) byId(id).hidden = true;
    byId("errors").textContent = "";
    byId("result").classList.remove("stale");
    drawPrinted();
    runner.start({ kind: isStepping() ? "record" : "run", work }, takeEnding, addPrinted);
    setStatus("running…");
}

function stopRun() {
    if (!runner.isBusy) return;
    runner.stop();
    drawPrinted();
    setStatus("stopped");
}

// The last run was of another program, so its output fades, and its marks in the panes go.
function forgetRun() {
    stopRun();
    const hadReport = Boolean(data.run?.report);
    data.run = extentOfCurrentStep = undefined;
    highlight("now", undefined, () => false);
    if (hadReport) redrawSource();
    byId("result").classList.add("stale");
    if (byId("status").textContent) setStatus("of an earlier run");
}

/** @param {boolean} wantsStepper */
function showStepper(wantsStepper) {
    [byId("stepper").hidden, byId("console").hidden] = [!wantsStepper, wantsStepper];
    byId("step").ariaPressed = String(wantsStepper);
    currentStep = 0;
}

function listenToRunButtons() {
    /** @param {boolean} wantsStepper */
    const start = (wantsStepper) => {
        showStepper(wantsStepper);
        startRun();
        byId(wantsStepper ? "controls" : "result").scrollIntoView({ block: "nearest" });
    };
    byId("run").addEventListener("click", () => start(false));
    byId("step").addEventListener("click", () => start(!isStepping()));
    byId("stop").addEventListener("click", stopRun);
    document.addEventListener("keydown", (event) => {
        if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        start(false);
    });
}
