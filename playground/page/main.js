// The playground: the page of `xe explain`, filled again after every change. These scripts follow
// those of xe/explain/, and ../worker/ has the scripts that run the stages.
//
//     files.js     unpacking the stages and the examples, and starting a worker
//     work.js      the user's work, in storage and in a link
//     editor.js    typing in the source's pane
//     streams.js   editing a stream
//     passes.js    the optimiser's switches
//     running.js   Run, Stop and Step
//     main.js      this file: what follows from each change
"use strict";

const FIRST_EXAMPLES = { xe: "welcome.xe", xel: "gcd.xel", xml: "gcd.xml" };

// A newer text does not wait longer than this for the stages to finish with an older one.
const PATIENCE = 2000; // milliseconds

/** @param {string} id */
function fieldById(id) {
    return /** @type {HTMLInputElement} */ (byId(id));
}

/** @param {...(Node | string)} parts  none, to take the notice away */
function showNotice(...parts) {
    byId("notice").replaceChildren(...parts);
    byId("notice").hidden = parts.length === 0;
}

// ---- Filling the panes

const filler = new StageWorker();
let isOutdated = false;
let patienceTimer = 0;

// Changes that come while the stages are busy are answered together, by one more request.
function refill() {
    byId("panes").ariaBusy = "true";
    isOutdated = filler.isBusy;
    if (isOutdated) patienceTimer ||= window.setTimeout(startFilling, PATIENCE);
    else startFilling();
}

function startFilling() {
    clearTimeout(patienceTimer);
    [isOutdated, patienceTimer] = [false, 0];
    const wanted = shownStages().map(({ name }) => /** @type {StageName} */ (name));
    filler.start({ kind: "fill", work, wanted }, (filled) =>
        isOutdated ? startFilling() : drawFilled(filled),
    );
}

// The drawn lines must be the textarea's, so an older source is never drawn.
function redrawSource() {
    if (data.source.length === 0 || data.source.join("\n") !== editor.value) return;
    drawSource();
    followCaret();
}

/** @param {Filled} filled */
function drawFilled(filled) {
    const { language, source } = work;
    const [files, stages] = [[filled.file], filled.stages];
    data = { language, files, source: source.split("\n"), stages, run: data.run };
    measureProgram();
    markFailedStages();
    shownStages().forEach(drawStage);
    drawEdits(filled, changeStage);
    if (filled.counts) drawPasses(filled.counts, changeStage);
    redrawSource();

    // While the user types, the stages show what the caret's line has become.
    if (document.activeElement === editor) selection = extentOfLine(caretLineIndex() + 1);
    cursor?.element.classList.remove("cursor");
    cursor = undefined;
    if (isStepping()) goToStep(currentStep); // the recording may have come before the panes
    restoreHighlights((pane) => pane.name !== "source");
    byId("panes").ariaBusy = "false";
}

// ---- Changes

// Once the work differs from the link that it came from, a reload must not open that link again.
function keepWork() {
    remember("work", work);
    if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
}

// A program that is half typed is not run, unless the stepper is open, whose runs are short.
function changeProgram() {
    work.source = editor.value;
    work.input = fieldById("input").value;
    work.language = /** @type {Work["language"]} */ (fieldById("language").value);
    fieldById("examples").value = "";
    showNotice();
    keepWork();
    if (!isExample(work.source)) remember("own", work);
    offerOwnProgram();
    selection = undefined;
    refill();
    if (isStepping()) startRun();
    else forgetRun();
}

// After an edit of a stream or a flip of a switch, all the later stages run again, the VM too.
function changeStage() {
    keepWork();
    refill();
    startRun();
}

/** @param {Work} opened */
function openWork(opened) {
    forgetRun();
    [work, selection, outcomes, currentStep] = [opened, undefined, {}, 0];
    editor.value = work.source.replace(/^\ufeff/, "");
    work.source = editor.value; // in which every line ends in LF
    editor.setSelectionRange(0, 0);
    for (const id of /** @type {const} */ (["input", "language", "target"]))
        fieldById(id).value = work[id];
    for (const name of STREAMS) openStream(name, false);
    for (const { body } of panes) body.scrollTo(0, 0);
    drawTypedLines();
    remember("work", work);
    refill();
}

/** @param {unknown} names  of the stages to show; anything but a list is ignored */
function showOnly(names) {
    if (!Array.isArray(names)) return;
    for (const { name } of STAGES) showPane(paneNamed(name), names.includes(name));
}

function changePanes() {
    remember(
        "panes",
        shownStages().map(({ name }) => name),
    );
    refill();
}

// ---- Examples and links

/** @param {string} name */
function exampleNamed(name) {
    const [stem, language] = name.split(".");
    return newWork({
        language: /** @type {Work["language"]} */ (language),
        source: exampleFiles.get(name),
        input: exampleFiles.get(`${stem}.in`) ?? "",
    });
}

/** @param {string} source */
function isExample(source) {
    return [...exampleFiles.values()].includes(source);
}

/** @param {string} name  of a file, or "own" */
function openFromMenu(name) {
    fieldById("examples").value = name;
    showNotice();
    openWork(name === "own" ? (recallWork("own") ?? work) : exampleNamed(name));
    keepWork();
    startRun();
}

// An example would only be an error in another language, so it gives way to one in that language.
function changeLanguage() {
    const language = /** @type {Work["language"]} */ (fieldById("language").value);
    if (isExample(work.source)) openFromMenu(FIRST_EXAMPLES[language]);
    else changeProgram();
}

function offerOwnProgram() {
    byId("examples").querySelector("[value=own]")?.toggleAttribute("hidden", !recallWork("own"));
}

function addExamples() {
    const menu = fieldById("examples");
    for (const [ending, label] of Object.entries(LANGUAGE_NAMES)) {
        const names = [...exampleFiles.keys()].filter((name) => name.endsWith(`.${ending}`));
        const group = make("optgroup", "", ...names.sort().map((name) => new Option(name)));
        menu.append(Object.assign(group, { label }));
    }
    offerOwnProgram();
    menu.addEventListener("change", () => openFromMenu(menu.value));
}

/** @returns {boolean} whether the address holds a program */
function followLink() {
    const parts = partsOfAddress();
    if (!parts.has("source")) return false;
    showNotice();
    showOnly(parts.get("show")?.split(","));
    showStepper(false);
    fieldById("examples").value = "";
    openWork(workFromLink(parts));
    startRun();
    return true;
}

// Only a page from a secure address may use the clipboard, so the link is shown as well.
async function copyLink() {
    const field = Object.assign(document.createElement("input"), { ariaLabel: "Link" });
    Object.assign(field, { value: linkToWork(), readOnly: true });
    const isCopied = await navigator.clipboard?.writeText(field.value).then(
        () => true,
        () => false,
    );
    const close = makeButton("Close", () => {
        showNotice();
        byId("link").focus();
    });
    showNotice(isCopied ? "Copied:" : "Copy this link:", field, close);
    field.focus();
    field.select();
}

// ---- Starting

function buildPage() {
    followTheme();
    addSourcePane();
    addStagePanes(changePanes);
    showOnly(recall("panes"));
    showStepper(false);
}

function listenToPage() {
    addEditor(changeProgram);
    for (const name of STREAMS) addStreamEditor(name, changeStage);
    addTargetMenu(() => {
        keepWork();
        refill();
    });
    addExamples();
    panes.forEach(listenToPane);
    listenToStepper();
    listenToRunButtons();
    byId("input").addEventListener("input", changeProgram);
    byId("language").addEventListener("change", changeLanguage);
    byId("link").addEventListener("click", copyLink);
    window.addEventListener("hashchange", followLink);
}

async function startPlayground() {
    buildPage();
    await unpackFiles();
    listenToPage();
    if (followLink()) return;
    const stored = recallWork("work");
    openWork(stored ?? exampleNamed(FIRST_EXAMPLES.xe));
    if (!stored) startRun();
}

startPlayground().catch((error) => {
    showNotice(`This browser cannot start the playground, which needs WebAssembly: ${error}`);
    throw error;
});
