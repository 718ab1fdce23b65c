// Flow graphs as boxes and arrows. The blocks are put in ranks, each below all the blocks that lead
// to it, loops aside. The browser lays out the ranks, and the arrows are drawn afterwards:
//
//          start          An arrow to the next rank crosses one gap. Any other arrow goes round
//            |            the boxes in a lane of its own: on the left if it leads back, and on
//     ,--> test           the right if it leads forward.
//     |    /  \
//     `- body  done
"use strict";

/**
 * @typedef {{element: HTMLElement, exits: Exit[], rank: number}} DrawnBlock
 * @typedef {{target: string, kind: "" | "true" | "false" | "error"}} Exit
 * @typedef {{from: DrawnBlock, to: DrawnBlock, kind: string, lane: number}} Edge
 *     A lane is negative on the left, positive on the right, and 0 if the arrow needs none.
 */

// ---- Reading the rows

/**
 * @param {string[]} words  of a line
 * @returns {Exit[]}
 */
function exitsOf(words) {
    if (words[0] === "jump") return [{ target: words[1], kind: "" }];
    if (words[0] === "block" && words[2] === "catch") return [{ target: words[3], kind: "error" }];
    if (words[0] !== "branch") return [];
    return [
        { target: words[2], kind: "true" },
        { target: words[3], kind: "false" },
    ];
}

/**
 * Declarations stay rows, and each function's blocks become a graph below its declaration.
 * @param {Row[]} rows
 * @param {HTMLElement[]} elements  one for each row
 */
function drawGraphs(rows, elements) {
    const all = new DocumentFragment();
    /** @type {Map<string, DrawnBlock>} */
    let blocks = new Map();
    /** @type {DrawnBlock | undefined} */
    let block;
    const finishFunction = () => {
        if (blocks.size > 0) all.append(drawGraph(blocks));
        [blocks, block] = [new Map(), undefined];
    };
    rows.forEach(([text, , , isSource], index) => {
        const words = flowWords(text);
        if (isSource || words.length === 0 || /^(xe-flow|end)$/.test(words[0])) return;
        const keyword = words[2] === "=" ? "" : words[0];
        if (/^(function|main|native|global|struct|entry|file)$/.test(keyword)) finishFunction();
        if (keyword === "block") {
            block = { element: make("div", "block"), exits: [], rank: 0 };
            blocks.set(words[1], block);
        }
        (block?.element ?? all).append(elements[index]);
        if (keyword) block?.exits.push(...exitsOf(words));
    });
    finishFunction();
    return all;
}

// ---- Ranks and lanes

/**
 * In reverse postorder, every edge leads forward except those that close a loop.
 * @param {DrawnBlock[]} blocks
 * @param {(block: DrawnBlock) => DrawnBlock[]} successorsOf
 */
function reversePostorder(blocks, successorsOf) {
    const seen = new Set();
    /** @type {DrawnBlock[]} */
    const finished = [];
    // The search keeps its own stack, since a long function would overflow the browser's.
    const path = [{ block: blocks[0], waiting: [...blocks].reverse() }];
    while (path.length > 0) {
        const { block, waiting } = path[path.length - 1];
        const next = waiting.pop();
        if (next && !seen.has(next)) path.push({ block: next, waiting: successorsOf(next) });
        if (next) seen.add(next);
        else if (path.pop() && path.length > 0) finished.push(block);
    }
    return finished.reverse();
}

/**
 * Short arrows get the inner lanes. Two arrows share a lane if they pass no rank together.
 * @param {Edge[]} edges
 * @param {number} side  -1 or 1
 * @returns {number} of lanes
 */
function assignLanes(edges, side) {
    const spans = edges.map((edge) => ({
        edge,
        top: Math.min(edge.from.rank + 1, edge.to.rank),
        bottom: Math.max(edge.from.rank + 1, edge.to.rank),
    }));
    spans.sort((one, other) => one.bottom - one.top - (other.bottom - other.top));
    /** @type {(typeof spans)[]} */
    const lanes = [];
    for (const span of spans) {
        const isClear = (/** @type {typeof span} */ other) =>
            other.edge.to === span.edge.to || other.bottom < span.top || other.top > span.bottom;
        let lane = lanes.findIndex((taken) => taken.every(isClear));
        if (lane < 0) lane = lanes.push([]) - 1;
        lanes[lane].push(span);
        span.edge.lane = side * (lane + 1);
    }
    return lanes.length;
}

/** @param {Map<string, DrawnBlock>} blocks */
function drawGraph(blocks) {
    /** @type {(from: DrawnBlock) => Edge[]} an edited stream may name a block that is missing */
    const edgesFrom = (from) =>
        from.exits.flatMap(({ target, kind }) => {
            const to = blocks.get(target);
            return to ? [{ from, to, kind, lane: 0 }] : [];
        });
    const successorsOf = (/** @type {DrawnBlock} */ block) => edgesFrom(block).map(({ to }) => to);
    const order = reversePostorder([...blocks.values()], successorsOf);

    const graph = make("div", "graph");
    const placed = new Set();
    for (const block of order) {
        placed.add(block);
        for (const next of successorsOf(block))
            if (!placed.has(next)) next.rank = Math.max(next.rank, block.rank + 1);
        while (graph.childElementCount <= block.rank) graph.append(make("div", "rank"));
        graph.children[block.rank].append(block.element);
    }

    const edges = order.flatMap(edgesFrom);
    const backward = edges.filter(({ from, to }) => to.rank <= from.rank);
    const skipping = edges.filter(({ from, to }) => to.rank > from.rank + 1);
    graph.style.setProperty("--left-lanes", String(assignLanes(backward, -1)));
    graph.style.setProperty("--right-lanes", String(assignLanes(skipping, 1)));
    drawArrowsWhenLaidOut(graph, edges);
    return graph;
}

// ---- Arrows

/**
 * The page holds an empty <svg id="shapes">, from which a shape takes its namespace.
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function makeShape(tag, attributes, ...children) {
    const element = document.createElementNS(byId("shapes").namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
    element.append(...children);
    return element;
}

/**
 * @param {HTMLElement} element
 * @returns the middle, the top and the bottom of the element, measured from its graph
 */
function boundsOf({ offsetLeft, offsetTop, offsetWidth, offsetHeight }) {
    return { x: offsetLeft + offsetWidth / 2, top: offsetTop, bottom: offsetTop + offsetHeight };
}

/**
 * An arrow leaves the bottom of its block, and runs sideways only in the gaps between ranks.
 * @param {Edge} edge
 * @param {HTMLElement} graph
 * @param {{em: number, left: number, right: number}} frame  the lanes lie outside left and right
 */
function drawArrow({ from, to, kind, lane }, graph, { em, left, right }) {
    const [start, end] = [boundsOf(from.element), boundsOf(to.element)];
    const shift = { true: -0.25, false: 0.25, error: 0.42 }[kind] ?? 0;
    const startX = start.x + shift * from.element.offsetWidth;
    const endX = end.x + Math.sign(lane) * em;
    const gap = boundsOf(/** @type {HTMLElement} */ (graph.children[from.rank])).bottom;
    const laneX = (lane < 0 ? left : right) + lane * 0.7 * em;
    const route =
        lane === 0
            ? `V${gap} C${startX} ${gap + 1.4 * em} ${endX} ${gap + 0.6 * em} ${endX} ${end.top - 0.4 * em}`
            : `V${gap + 0.7 * em} H${laneX} V${end.top - 0.9 * em} H${endX}`;
    const head = `M${endX} ${end.top} l${-0.22 * em} ${-0.45 * em} h${0.44 * em} z`;
    // The label stands on the side that the arrow turns away from.
    const side = (lane === 0 ? endX : laneX) > startX ? -1 : 1;
    const label = {
        x: startX + side * 0.4 * em,
        y: start.bottom + 0.85 * em,
        "text-anchor": side < 0 ? "end" : "start",
    };
    return makeShape(
        "g",
        { class: `edge ${kind}` },
        makeShape("path", { d: `M${startX} ${start.bottom} ${route} V${end.top}` }),
        makeShape("path", { d: head, class: "head" }),
        makeShape("text", label, kind),
    );
}

/**
 * The boxes move whenever their pane changes its width.
 * @param {HTMLElement} graph
 * @param {Edge[]} edges
 */
function drawArrowsWhenLaidOut(graph, edges) {
    const arrows = makeShape("svg", { "aria-hidden": "true" });
    graph.append(arrows);
    const observer = new ResizeObserver(() => {
        if (!graph.isConnected) return observer.disconnect();
        const { offsetLeft, offsetWidth } = /** @type {HTMLElement} */ (graph.children[0]);
        const em = parseFloat(getComputedStyle(graph).fontSize);
        const frame = { em, left: offsetLeft, right: offsetLeft + offsetWidth };
        arrows.replaceChildren(...edges.map((edge) => drawArrow(edge, graph, frame)));
    });
    observer.observe(graph);
}
