"use strict";
// Every control is an ordinary link or form. This only saves the reload, so that focus, scrolling
// and open sections stay put, and tells a screen reader what came.
const $ = (id) => document.getElementById(id);
const IME_KEY = 229;
let latest = 0;

async function fetched(address) {
  try {
    return new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
  } catch {
    return null;
  }
}

// What the reader opened, closed or ticked stays so, but a section with an answer in it is open.
function keepChoices(fresh) {
  for (const old of document.querySelectorAll("details[id]")) {
    const next = fresh.getElementById(old.id);
    if (!next || !old.dataset.chosen) continue;
    next.dataset.chosen = "yes";
    next.open = old.open || next.querySelector("[data-announce]") !== null;
  }
  for (const old of document.querySelectorAll(".switch input")) {
    fresh.getElementById(old.id)?.toggleAttribute("checked", old.checked);
  }
}

function replacePage(fresh) {
  keepChoices(fresh);
  document.title = fresh.title;
  document.documentElement.lang = fresh.documentElement.lang;
  for (const each of fresh.querySelectorAll("[autofocus]")) each.removeAttribute("autofocus");
  $("page").replaceWith(fresh.getElementById("page"));
}

function moveTo(focus, part) {
  const target = $(focus) ?? $(part) ?? $("exercise");
  target?.focus({ preventScroll: true });
  if (target?.matches("textarea, #stem")) target.selectionStart = target.value.length;
  const top = target?.getBoundingClientRect().top;
  if (top < 0 || top > innerHeight * 0.8) target.scrollIntoView({ block: "start" });
  const newsIn = (area) => area?.querySelector("[data-announce]");
  const news = newsIn($(part)) ?? newsIn(document);
  $("announcer").textContent = news?.innerText ?? "";
}

async function show(address, { focus = "", part = focus, remember = true } = {}) {
  const ticket = ++latest;
  $("page").setAttribute("aria-busy", "true");
  const fresh = await fetched(address);
  if (ticket !== latest) return;
  $("page").removeAttribute("aria-busy");
  if (!fresh?.getElementById("page")) return location.assign(address);  // The browser says why.
  const failure = fresh.querySelector("[role=alert]");
  document.querySelector("[role=alert]")?.remove();
  if (failure) {  // What was typed stays.
    document.querySelector("main").prepend(failure);
    return failure.scrollIntoView({ block: "nearest" });
  }
  // The page's own address has the seed that the server chose for a new drill.
  const ownAddress = fresh.getElementById("permalink").getAttribute("href");
  if (remember) history.pushState(null, "", ownAddress);
  replacePage(fresh);
  moveTo(focus, part);
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.submitter?.hasAttribute("formaction")) return;  // It is a worksheet or a download.
  event.preventDefault();
  const query = new URLSearchParams(new FormData(form, event.submitter));
  const part = form.dataset.then;
  // On a phone, focus leaves the box, so that the keyboard does not hide the answer.
  const stays = form.getAttribute("action") === "/" && !matchMedia("(pointer: coarse)").matches;
  const focus = stays ? document.activeElement.id : part;
  show(`${form.getAttribute("action")}?${query}`, { focus, part });
});
// Enter sends the text, unless it confirms an IME's word. Shift+Enter starts a line.
document.addEventListener("keydown", (event) => {
  if (event.target.id !== "q" || event.key !== "Enter" || event.shiftKey) return;
  if (event.isComposing || event.keyCode === IME_KEY) return;
  event.preventDefault();
  event.target.form.requestSubmit();
});
document.addEventListener("change", (event) => {
  if (event.target.matches("[data-submits]")) event.target.form.requestSubmit();
});
document.addEventListener("click", (event) => {
  const section = event.target.closest("summary")?.parentElement;
  if (section) section.dataset.chosen = "yes";
  const link = event.target.closest("a[data-swap]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  show(link.href, { focus: link.dataset.then ?? link.id });
});
addEventListener("popstate", () => {
  if (!location.hash) show(location.href, { remember: false });
});
