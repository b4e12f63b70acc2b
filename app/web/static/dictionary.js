// Comfort only: without this, each button of a form loads the page anew.
"use strict";

const MILLISECONDS_BEFORE_A_TRIAL = 200;
const form = document.querySelector("#entry");
let isChanged = Boolean(document.querySelector("[role=alert]")), trialTimer, trialFetch;

function keepingOpen(container, replace) {
  const open = [...container.querySelectorAll("details[open][id]")].map((each) => each.id);
  replace();
  open.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
}

// The server adds, moves and removes rows; the page keeps its place.
async function act(action) {
  const body = new FormData(form);
  body.set("do", action);
  form.inert = true;
  try {
    const response = await fetch(location.href, { method: "POST", body });
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("#entry");
    if (!fresh) throw new Error("The answer is another page.");
    keepingOpen(form, () => form.replaceChildren(...fresh.childNodes));
    isChanged = true;
  } catch {
    // Sent in the usual way, so that the reason is shown and Back leads to what was typed.
    isChanged = false;
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "do", value: action }));
    form.submit();
    form.lastChild.remove();
  }
  form.inert = false;
  const wanted = form.querySelector("[autofocus]");
  (wanted?.matches("div") ? wanted.querySelector("input, select, textarea") : wanted)?.focus();
}

async function tryIt() {
  const body = new FormData(form), trial = document.querySelector("#trial");
  body.set("do", "try");
  trialFetch?.abort();
  trialFetch = new AbortController();
  try {
    const options = { method: "POST", body, headers: { "X-Only-Trial": "1" }, signal: trialFetch.signal };
    const response = await fetch(location.href, options);
    if (!response.ok || response.redirected) return;
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html").body;
    keepingOpen(trial, () => trial.replaceChildren(...fresh.childNodes));
  } catch {
    // A later trial has taken its place.
  }
}

document.documentElement.classList.add("with-script");
document.querySelector("[data-submit-on-change]")?.addEventListener("change", (event) => event.currentTarget.submit());
if (form) {
  form.addEventListener("submit", (event) => {
    const action = event.submitter?.value ?? "save";
    if (/^(save|open)/.test(action)) return void (isChanged = false);
    event.preventDefault();
    if (action === "try") tryIt(); else act(action);
  });
  form.addEventListener("change", ({ target }) => {
    if ("variant" in target.dataset) act(`show ${target.name}`);
  });
  form.addEventListener("input", ({ target }) => {
    isChanged ||= !target.closest(".trial");
    clearTimeout(trialTimer);
    if (document.querySelector("#trial")) trialTimer = setTimeout(tryIt, MILLISECONDS_BEFORE_A_TRIAL);
  });
  addEventListener("beforeunload", (event) => { if (isChanged) event.preventDefault(); });
  document.querySelector("[aria-invalid]")?.focus();
}
