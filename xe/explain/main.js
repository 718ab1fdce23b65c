// The page of `xe explain`: one finished run, and an address such as #line=3&step=12 that leads into it.
"use strict";

let addressTimer = 0;

// Browsers limit how often the address may change, and a held key would pass that limit.
function updateAddress() {
    const parts = new URLSearchParams();
    if (selection) parts.set("line", String(lineAt(Math.max(selection.anchor, selection.start))));
    if (currentStep > 0) parts.set("step", String(currentStep));
    clearTimeout(addressTimer);
    addressTimer = window.setTimeout(() => history.replaceState(null, "", `#${parts}`), 60);
}

function followAddress() {
    const parts = new URLSearchParams(location.hash.slice(1));
    const line = Math.trunc(Number(parts.get("line")));
    select(line >= 1 && line <= data.source.length ? extentOfLine(line) : undefined);
    goToStep(Math.trunc(Number(parts.get("step"))) || 0);
}

/** @param {Pane} pane */
function redrawStage(pane) {
    if (pane.box.hidden) return;
    drawStage(pane);
    restoreHighlights((other) => other === pane);
}

// The stage that kept the program from running comes into view, and those after it make room.
function showFailedStage() {
    const failed = STAGES.find(({ name }) => data.stages[name]?.failed);
    if (!failed || data.run) return;
    for (const { name } of STAGES) if (!data.stages[name]) showPane(paneNamed(name), false);
    showPane(paneNamed(failed.name), true);
}

function startExplaining() {
    data = JSON.parse(byId("data").textContent ?? "");
    document.title = `${data.files[0]} - xe explain`;
    byId("title").textContent = data.files[0].split("/").pop() ?? "";
    followTheme();
    addSourcePane();
    addStagePanes(redrawStage);
    panes.forEach(listenToPane);
    listenToStepper();

    measureProgram();
    markFailedStages();
    showFailedStage();
    drawSource();
    shownStages().forEach(drawStage);
    loadRecording();
    revealError();

    afterMove = updateAddress;
    followAddress();
    window.addEventListener("hashchange", followAddress);
}

startExplaining();
