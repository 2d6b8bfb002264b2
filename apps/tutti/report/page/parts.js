// What the sections share. Names only ever enter the page as text nodes.
"use strict";

const activities = {
  computing: {label: "computing", colour: "#2b7bba"},
  time: {label: "waiting for time", colour: "#f0a03c"},
  point: {label: "at a sync point", colour: "#9a6fc4"},
  shared: {label: "waiting for shared state", colour: "#2fa58a"},
  save: {label: "waiting for a save", colour: "#d9729f"},
  decision: {label: "waiting for a decision", colour: "#8a6a4f"},
  idle: {label: "waiting for callbacks", colour: "#aab2bb"},
  uncollected: {label: "grant not collected", colour: "#bcd9ee"},
};

// `picked` is a place in the federation's list of federates.
const view = {federation: null, picked: null, order: "held", descending: true, all: false};

const byId = (id) => document.getElementById(id);
const sum = (items, measure = (item) => item) =>
  items.reduce((all, item) => all + measure(item), 0);
const largest = (items, measure) => items.reduce((most, item) => Math.max(most, measure(item)), 0);
const ranked = (items, measure) => [...items].sort((a, b) => measure(b) - measure(a));
const joinedSeconds = (federate) => sum(Object.values(federate.seconds));

function fill(node, attributes, children) {
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.append(...children);
  return node;
}
const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);
// The parser knows the namespace, so the page need hold no address.
const svgSpace = new DOMParser().parseFromString("<svg></svg>", "text/html").body.firstChild
  .namespaceURI;
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS(svgSpace, tag), attributes, children);

// With the escapes that Tutti's messages have for control characters.
const printable = (text) =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (control) => {
    const hex = control.charCodeAt(0).toString(16);
    const named = {"\n": "\\n", "\r": "\\r", "\t": "\\t"}[control];
    return named ?? (control < "\x80" ? `\\x${hex.padStart(2, 0)}` : `\\u${hex.padStart(4, 0)}`);
  });

const count = (number) => number.toLocaleString("en-US");
const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
const digits = (number, many = 3) => String(Number(number.toPrecision(many)));

function inUnits(number, units, many) {
  const [size, unit] = units.findLast(([size]) => number >= size * 0.9995) ?? units[0];
  return number === 0 ? "0" : digits(number / size, many) + unit;
}
const timeUnits = [
  [1e-6, " µs"],
  [1e-3, " ms"],
  [1, " s"],
  [3600, " h"],
];
const duration = (seconds) => inUnits(seconds, timeUnits);
const roughDuration = (seconds) => inUnits(seconds, timeUnits, 2);
const bytes = (number) =>
  number === 0
    ? "0 B"
    : inUnits(number, [
        [1, " B"],
        [1e3, " kB"],
        [1e6, " MB"],
        [1e9, " GB"],
      ]);
const brief = (number) =>
  inUnits(number, [
    [1, ""],
    [1e3, "k"],
    [1e6, "M"],
    [1e9, "G"],
  ]);

function percent(part, whole) {
  const share = whole > 0 ? (100 * part) / whole : 0;
  return `${share > 0 && share < 9.95 ? share.toFixed(1) : share.toFixed(0)}%`;
}

function logicalTime(time) {
  if (time === null) return "–";
  const plain = time === 0 || (time >= 1e-3 && time < 1e12);
  return plain
    ? time.toLocaleString("en-US", {maximumSignificantDigits: 7})
    : time.toExponential(2);
}

function nameTag(place) {
  const federate = view.federation.federates[place];
  const tag = html(
    "bdi",
    {
      class: place === view.picked ? "name picked" : "name",
      tabindex: 0,
      title: `${federate.name}, on rank ${federate.rank}`,
    },
    federate.name,
  );
  tag.onclick = () => {
    view.picked = place === view.picked ? null : place;
    draw();
  };
  tag.onkeydown = (event) => event.key === "Enter" && tag.onclick();
  return tag;
}

const swatch = (colour, label) =>
  html("span", {}, html("i", {style: `background:${colour}`}), label);

// `parts` has a number for some of the activities, and `whole` is what fills the bar.
function stackedBar(parts, whole) {
  const pieces = Object.entries(activities).filter(([key]) => parts[key] > 0);
  return html(
    "div",
    {class: "bar"},
    ...pieces.map(([key, {colour}]) =>
      html("span", {style: `width:${(100 * parts[key]) / whole}%;background:${colour}`}),
    ),
  );
}

// `describe` gets the pointer's place, as fractions of the node's width and height.
function withTip(node, describe) {
  const tip = byId("tip");
  node.onmouseleave = () => (tip.hidden = true);
  node.onmousemove = (event) => {
    const box = node.getBoundingClientRect();
    const lines = describe(
      (event.clientX - box.left) / box.width,
      (event.clientY - box.top) / box.height,
    );
    tip.hidden = lines.length === 0;
    tip.textContent = lines.join("\n");
    tip.style.left = `${Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20)}px`;
    tip.style.top = `${Math.min(event.clientY + 14, innerHeight - tip.offsetHeight - 8)}px`;
  };
  return node;
}

// A column is a heading, and a class if it has one.
function table(columns, rows) {
  const line = (tag, cells) =>
    html("tr", {}, ...cells.map((cell, i) => html(tag, {class: columns[i][1] ?? ""}, cell)));
  return html(
    "table",
    {},
    html(
      "thead",
      {},
      line(
        "th",
        columns.map(([heading]) => heading),
      ),
    ),
    html("tbody", {}, ...rows.map((cells) => line("td", cells))),
  );
}

const panel = (heading, ...children) => html("div", {}, html("h3", {}, heading), ...children);
const note = (text) => html("p", {class: "note"}, text);
