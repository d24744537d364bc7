"use strict";
// Every control is an ordinary link or form. This only saves the reload, so that focus and scrolling stay put.
const $ = (id) => document.getElementById(id);
let latest = 0;

async function show(address, focus, remember = true) {
  const ticket = ++latest;
  let fresh = null;
  try {
    fresh = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
  } catch { /* The browser says what went wrong, below. */ }
  if (ticket !== latest) return;
  if (!fresh?.getElementById("page")) return location.assign(address);
  const failure = fresh.querySelector("[role=alert]");
  document.querySelector("[role=alert]")?.remove();
  if (failure) {  // What was typed stays.
    document.querySelector("main").prepend(failure);
    return failure.scrollIntoView({ block: "nearest" });
  }
  if (remember) history.pushState(null, "", address);
  document.title = fresh.title;
  document.documentElement.lang = fresh.documentElement.lang;
  fresh.querySelector("[autofocus]")?.removeAttribute("autofocus");
  $("page").replaceWith(fresh.getElementById("page"));
  const target = $(focus);
  target?.focus({ preventScroll: true });
  if (target?.type === "text") target.setSelectionRange(target.value.length, target.value.length);
  if (target?.getBoundingClientRect().top < 0) target.scrollIntoView();
  if (target?.getBoundingClientRect().top > innerHeight) target.scrollIntoView();
  const part = ["stem", "start", "built"].includes(focus) ? "built" : "result";
  $("announcer").textContent = $(part).querySelector(".refusal, .title")?.textContent ?? "";
}

// The Enter that confirms an IME's conversion submits no form, so nothing here listens to keys.
document.addEventListener("submit", (event) => {
  event.preventDefault();
  show(`/?${new URLSearchParams(new FormData(event.target))}`, document.activeElement.id);
});
document.addEventListener("change", (event) => {
  if (event.target.type === "checkbox") event.target.form.requestSubmit();
});
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-swap]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  show(link.href, link.dataset.then ?? link.id);
});
addEventListener("popstate", () => show(location.href, "", false));
