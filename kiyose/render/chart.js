"use strict";
const $ = (id) => document.getElementById(id);
const { phonemes, steps, parses, labels } = JSON.parse($("data").textContent);
let shown = [];
let at = 0;

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

// Each edge takes the lowest row where it overlaps nothing.
function rowsFor(edges) {
  const rows = [];
  return edges.map((step) => {
    const margin = step.start === step.end ? 0.5 : 0;
    const [from, to] = [step.start - margin, step.end + margin];
    let row = rows.findIndex((spans) => spans.every(([a, b]) => b <= from || to <= a));
    if (row < 0) row = rows.push([]) - 1;
    rows[row].push([from, to]);
    return row;
  });
}

function markRule(step) {
  for (const rule of document.querySelectorAll("#grammar li")) {
    const atWork = rule.value === step?.rule_line;
    if (atWork) rule.setAttribute("aria-current", "step");
    else rule.removeAttribute("aria-current");
    rule.classList.toggle("refusing", atWork && step.action === "refuse");
    if (atWork) rule.scrollIntoView({ block: "nearest" });
  }
}

function edgeElement(step, row, isCurrent) {
  const isRefused = step.action === "refuse";
  const isEmpty = step.start === step.end;
  const look = isRefused ? "refused" : step.kind || (step.complete ? "phrase" : "dotted-rule");
  const name = step.kind ? step.edge.split(" ").pop() : step.edge;
  const text = isRefused ? `✕ ${step.advice}` : name;
  const edge = element("div", `edge ${look}`, isEmpty ? "∅" : text);
  edge.classList.toggle("empty", isEmpty);
  edge.classList.toggle("best", step.in_best);
  edge.classList.toggle("current", isCurrent);
  edge.title = `${step.edge}  ${step.morphemes}`;
  const span = Math.max(1, step.end - step.start);
  edge.style.gridArea = `${row} / ${step.start + 1} / auto / span ${span}`;
  return edge;
}

// A refusal is not kept, so it stands in a top row of its own. At the end, the tree comes first.
function drawEdges(current, done) {
  const made = shown.slice(0, at).filter((step) => step.action !== "refuse");
  const latest = done ? null : made.findLast((step) => !step.complete);
  const edges = made.filter((step) => step.complete || $("dotted").checked || step === latest);
  if (done) edges.sort((a, b) => b.in_best - a.in_best || !a.kind - !b.kind);
  const rows = rowsFor(edges);
  const top = Math.max(0, ...rows) + 1;
  if (current?.action === "refuse") {
    edges.push(current);
    rows.push(top);
  }
  const drawn = edges.map((step, n) => edgeElement(step, top - rows[n] + 1, step === current));
  $("edges").replaceChildren(...drawn);
}

function statusText(current, done) {
  const lines = [`${labels.step} ${at} / ${shown.length}`];
  if (current) {
    const line = current.rule_line ? `  (${labels["rule-at-line"]} ${current.rule_line})` : "";
    lines[0] += ` · ${labels[current.action]}: ${current.edge}${line}`;
    lines.push(current.advice ? `${current.advice}: ${current.reason}` : current.morphemes);
  } else {
    lines.push(labels["how-to-step"]);
  }
  const outcome = parses.length ? `${labels.parses}: ${parses.join(", ")}` : labels["no-parse"];
  return (done ? [...lines, outcome] : lines).join("\n");
}

function draw() {
  const current = shown[at - 1];
  const done = at === shown.length;
  drawEdges(current, done);
  markRule(current);
  for (const [n, cell] of [...$("input").children].entries()) {
    cell.classList.toggle("under", n >= current?.start && n < current?.end);
  }
  $("board").classList.toggle("done", done && parses.length > 0);
  $("status").textContent = statusText(current, done);
  $("slider").value = at;
  for (const id of ["first", "back"]) $(id).setAttribute("aria-disabled", at === 0);
  for (const id of ["next", "last"]) $(id).setAttribute("aria-disabled", done);
  if (done) $("board").scrollTop = $("board").scrollHeight;
  else document.querySelector(".current")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function go(step) {
  at = Math.max(0, Math.min(shown.length, step));
  draw();
}

function filter() {
  const seen = new Set(steps.slice(0, steps.indexOf(shown[at - 1]) + 1));
  shown = steps.filter((step) => $("refusals").checked || step.action !== "refuse");
  $("slider").max = shown.length;
  go(shown.filter((step) => seen.has(step)).length);
}

const columns = `repeat(${Math.max(1, phonemes.length)}, minmax(0, 1fr)) 1em`;
$("board").style.setProperty("--columns", columns);
$("board").style.setProperty("--least", `${phonemes.length * 2.2}em`);
$("input").append(...phonemes.map((phoneme) => element("span", "", phoneme)));
$("first").onclick = () => go(0);
$("back").onclick = () => go(at - 1);
$("next").onclick = () => go(at + 1);
$("last").onclick = () => go(Infinity);
$("slider").oninput = () => go(Number($("slider").value));
$("refusals").onchange = filter;
$("dotted").onchange = draw;
document.addEventListener("keydown", (event) => {
  const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: Infinity }[event.key];
  if (target === undefined || event.altKey || event.metaKey || event.ctrlKey) return;
  event.preventDefault();
  go(target);
});
filter();
