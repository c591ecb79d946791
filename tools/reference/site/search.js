// The search box. A row of SEARCH_INDEX is [name, detail, address, text, is of the manual]; index.py writes them.
"use strict";

const MOST_RESULTS = 80;
const box = document.getElementById("query");
const results = document.getElementById("results");

const items = SEARCH_INDEX.map(([name, detail, address, text, isManual]) => ({
    name, detail, address, text, isManual,
    key: name.toLowerCase(),
    everything: `${name} ${text}`.toLowerCase(),
}));

// Lower is better, and Infinity is no match.
function rank(item, query, words) {
    const { key } = item;
    if (!item.isManual) {
        if (key === query) return 0;
        if (key.endsWith(`::${query}`)) return 1;
        if (key.endsWith(`_${query}`)) return 2;
        if (key.startsWith(query)) return 3;
    }
    if (key.includes(query)) return 4;
    if (item.everything.includes(query)) return item.isManual ? 6 : 5;
    return words.every(word => item.everything.includes(word)) ? 7 : Infinity;
}

// Of a section of the manual, the text around the first word of the query.
function excerpt(item, word) {
    if (!item.isManual) return item.text;
    const start = Math.max(0, item.text.toLowerCase().indexOf(word) - 60);
    return `${start > 0 ? "…" : ""}${item.text.slice(start, start + 200)}…`;
}

function element(tag, text) {
    return Object.assign(document.createElement(tag), { textContent: text });
}

function link(item, word) {
    const row = Object.assign(document.createElement("a"), { href: item.address });
    const detail = item.isManual ? ` ${item.detail}` : item.detail;
    row.append(element("b", item.name), element("span", detail), element("p", excerpt(item, word)));
    return row;
}

function search() {
    const query = box.value.trim().toLowerCase().replace(/\(\)$/, "");
    results.hidden = query === "";
    if (results.hidden) return;
    const words = query.split(/\s+/);
    const found = items
        .map(item => ({ item, order: rank(item, query, words) }))
        .filter(({ order }) => order !== Infinity)
        .sort((a, b) => a.order - b.order);
    results.replaceChildren(...found.slice(0, MOST_RESULTS).map(({ item }) => link(item, words[0])));
    if (found.length === 0) results.append(element("p", "Nothing was found."));
    if (found.length > MOST_RESULTS) results.append(element("p", `${found.length - MOST_RESULTS} more are not shown.`));
    results.scrollTop = 0;
}

// The arrow keys move the focus from the box through the results.
function moveFocus(step) {
    const stops = [box, ...results.querySelectorAll("a")];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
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
