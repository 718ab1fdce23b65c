// The settings of two stages: a switch for each of xe-opt's passes, and xe-asm's target.
"use strict";

/**
 * @param {string} id
 * @param {string} label
 * @param {(isOn: boolean) => void} onFlip
 */
function makeSwitch(id, label, onFlip) {
    const box = Object.assign(document.createElement("input"), { id, type: "checkbox" });
    box.addEventListener("change", () => onFlip(box.checked));
    return make("label", "", box, label, make("output", ""));
}

/**
 * @param {string} id
 * @param {boolean} isOn
 * @param {number} [count]
 */
function setSwitch(id, isOn, count) {
    /** @type {HTMLInputElement} */ (byId(id)).checked = isOn;
    byId(id).parentElement?.lastElementChild?.replaceChildren(`${count ?? ""}`);
}

/**
 * The passes are those that `xe-opt --list` names, so their switches are made from its first answer.
 * @param {PassCount[]} passes
 * @param {() => void} onChange
 */
function addSwitches(passes, onChange) {
    const switches = passes.map(({ name, summary }) => {
        const label = makeSwitch(`pass-${name}`, name, (isOn) => {
            work.off = isOn ? work.off.filter((other) => other !== name) : [...work.off, name];
            work.runsOptimised = true;
            onChange();
        });
        return Object.assign(label, { title: summary });
    });
    const running = makeSwitch("runs-optimised", "Run this code, and count what runs", (isOn) => {
        work.runsOptimised = isOn;
        onChange();
    });
    const total = Object.assign(make("div", "faint"), { id: "pass-total" });
    const group = make("div", "", total, make("div", "switches", ...switches), running);
    Object.assign(group, { id: "passes", role: "group", ariaLabel: "The optimiser's passes" });
    paneNamed("optimised").header.after(group);
}

/**
 * @param {Counts} counts
 * @param {() => void} onChange
 */
function drawPasses({ passes, before, after }, onChange) {
    if (!byId("passes")) addSwitches(passes, onChange);
    for (const { name, count } of passes)
        setSwitch(`pass-${name}`, !work.off.includes(name), count);
    setSwitch("runs-optimised", work.runsOptimised);
    const repeats = passes.every(({ name }) => !work.off.includes(name));
    const how = repeats ? "the passes repeat until nothing changes" : "each pass runs once";
    const total = before === undefined ? "" : `${before} instructions → ${after}; ${how}. `;
    byId("pass-total").textContent = `${total}Left after each pass:`;
}

/** @param {() => void} onChange */
function addTargetMenu(onChange) {
    const menu = document.createElement("select");
    Object.assign(menu, { id: "target", ariaLabel: "Target" });
    menu.append(...TARGETS.map((target) => new Option(target)));
    menu.addEventListener("change", () => {
        work.target = menu.value;
        onChange();
    });
    paneNamed("asm").header.append(menu);
}
