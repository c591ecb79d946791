// The search box. search-index.d.ts describes SEARCH_INDEX.
"use strict";

const MOST_RESULTS = 80;
const EXCERPT_LENGTH = 200;
// The replacement for QD has no entries, so its names lead to its page of the manual.
const QD_NAME = /^(dd_real|qd_real|c_dd_|c_qd_|fpu_fix_)/;
const QD_PAGE = "manual-moving-from-qd.html";
const box = /** @type {HTMLInputElement} */ (document.getElementById("query"));
const results = /** @type {HTMLElement} */ (document.getElementById("results"));

// An entry is also found by the title of its page, so that "interval width" finds ddi_wid.
const titles = new Map(SEARCH_INDEX.map(([name, , address]) => [address, name]));
const items = SEARCH_INDEX.map(([name, detail, address, text, isManual]) => ({
    name, detail, address, text, isManual,
    key: name.toLowerCase(),
    summary: isManual ? "" : text.split(". ")[0].toLowerCase(),
    everything: `${name} ${text}`.toLowerCase(),
    title: (titles.get(address.split("#")[0]) ?? "").toLowerCase(),
}));

/** @typedef {typeof items[number]} Item */

/**
 * A plain word loses its ending, so that "multiply" finds "multiplication". A name stays as it is.
 * @param {string} word
 */
function stem(word) {
    return word.replace(/^([a-z]{5,}?)(es|s|ing|e|y)$/, "$1");
}

/**
 * Lower is better, and Infinity is no match.
 * @param {Item} item
 * @param {string} query
 * @param {string[]} stems
 */
function rank(item, query, stems) {
    const { key, summary, everything, title } = item;
    if (!item.isManual) {
        if (key === query) return 0;
        if (key.endsWith(`::${query}`)) return 1;
        if (key.endsWith(`_${query.replace(/ /g, "_")}`)) return 2;
        if (key.startsWith(query)) return 3;
    }
    if (QD_NAME.test(query) && item.address.startsWith(QD_PAGE)) return everything.includes(query) ? 0 : 1;
    if (key.includes(query)) return 4;
    if (summary.includes(query)) return 5;
    if (everything.includes(query)) return item.isManual ? 7 : 6;
    if (stems.every(word => `${summary} ${key} ${title}`.includes(word)) && !item.isManual) return 8;
    return stems.every(word => everything.includes(word)) ? 9 : Infinity;
}

/**
 * The start of the text, or the part around `word` if that comes later.
 * @param {Item} item
 * @param {string} word
 */
function excerpt({ key, text }, word) {
    const position = key.includes(word) ? 0 : text.toLowerCase().indexOf(word);
    const start = position < EXCERPT_LENGTH / 2 ? 0 : position - EXCERPT_LENGTH / 4;
    const end = start + EXCERPT_LENGTH;
    return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}

/**
 * @param {string} tag
 * @param {string} text
 */
function element(tag, text) {
    return Object.assign(document.createElement(tag), { textContent: text });
}

/**
 * @param {Item} item
 * @param {string} word
 */
function link(item, word) {
    const row = Object.assign(document.createElement("a"), { href: item.address });
    const detail = item.isManual ? ` ${item.detail}` : item.detail;
    row.append(element("b", item.name), element("span", detail), element("p", excerpt(item, word)));
    return row;
}

function search() {
    // A pasted call, such as dd_add(x, y), finds its function.
    const query = box.value.trim().toLowerCase().replace(/^([\w:]+)\(.*/, "$1");
    results.hidden = query === "";
    if (results.hidden) return;
    const stems = query.split(/\s+/).map(stem);
    const found = items
        .map(item => ({ item, order: rank(item, query, stems) }))
        .filter(({ order }) => order !== Infinity)
        .sort((a, b) => a.order - b.order);
    results.replaceChildren(...found.slice(0, MOST_RESULTS).map(({ item }) => link(item, stems[0])));
    if (found.length === 0) results.append(element("p", "Nothing was found."));
    if (found.length > MOST_RESULTS) results.append(element("p", `${found.length - MOST_RESULTS} more are not shown.`));
    results.scrollTop = 0;
}

/**
 * The arrow keys move the focus from the box through the results.
 * @param {number} step
 */
function moveFocus(step) {
    const stops = [box, ...results.querySelectorAll("a")];
    stops[stops.findIndex(stop => stop === document.activeElement) + step]?.focus();
}

box.addEventListener("input", search);
box.addEventListener("focus", search);
document.addEventListener("click", event => {
    if (event.target !== box) results.hidden = true;
});
document.addEventListener("keydown", event => {
    if (event.key === "/" && event.target !== box) box.focus();
    else if (results.hidden) return;
    else if (event.key === "Escape") results.hidden = true;
    else if (event.key === "Enter" && event.target === box) results.querySelector("a")?.click();
    else if (event.key === "ArrowDown") moveFocus(1);
    else if (event.key === "ArrowUp") moveFocus(-1);
    else return;
    event.preventDefault();
});
