// Comfort only: every page works without this.
"use strict";

const MILLISECONDS_AFTER_A_KEY = 120;
const MILLISECONDS_BETWEEN_UPDATES = 1000;

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

function addSuggestions(input) {
  const list = element("ul", { id: "suggestions", role: "listbox", ariaLabel: input.dataset.suggestionsLabel, hidden: true });
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false", autocomplete: "off" });
  input.setAttribute("aria-controls", list.id);
  input.after(list);
  let chosen = -1, timer, fetching;

  function choose(position) {
    chosen = position;
    [...list.children].forEach((option, each) => { option.ariaSelected = String(each === chosen); });
    input.setAttribute("aria-activedescendant", list.children[chosen]?.id ?? "");
  }

  function show(suggestions) {
    list.replaceChildren(...suggestions.map(({ text, about, address }, position) => {
      const option = element("li", { id: `suggestion-${position}`, role: "option" });
      option.append(element("bdi", { textContent: text }), " ", element("span", { textContent: about, className: "count" }));
      option.addEventListener("click", () => location.assign(address));
      return option;
    }));
    list.hidden = !suggestions.length;
    input.ariaExpanded = String(!list.hidden);
    choose(-1);
  }

  function stop() {
    clearTimeout(timer);
    fetching?.abort();
  }

  async function ask() {
    fetching = new AbortController();
    const address = `${input.dataset.suggestions}?${new URLSearchParams(new FormData(input.form))}`;
    try {
      const response = await fetch(address, { signal: fetching.signal });
      show(response.ok ? await response.json() : []);
    } catch (error) {
      if (error.name !== "AbortError") show([]);
    }
  }

  input.addEventListener("input", () => {
    stop();
    choose(-1);
    timer = setTimeout(ask, MILLISECONDS_AFTER_A_KEY);
  });
  input.addEventListener("blur", () => { stop(); show([]); });
  // Or the box would lose the focus, and the list be gone, before the click arrives.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("keydown", (event) => {
    if (list.hidden || event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key], places = list.children.length + 1;
    if (step) choose((chosen + 1 + step + places) % places - 1);
    else if (event.key === "Escape") { stop(); show([]); }
    else if (event.key === "Enter" && chosen >= 0) list.children[chosen].click();
    else return;
    event.preventDefault();
  });
}

function addTickAll(all) {
  const ticks = [...all.form.querySelectorAll("[name=id]")];
  all.hidden = false;
  all.form.addEventListener("change", ({ target }) => {
    if (target === all) ticks.forEach((tick) => { tick.checked = all.checked; });
    all.checked = ticks.every((tick) => tick.checked);
    all.indeterminate = !all.checked && ticks.some((tick) => tick.checked);
  });
}

// While a job runs, its progress is read anew; when it has ended, the whole page is.
async function followJob() {
  try {
    const text = await (await fetch(location.href)).text();
    const fresh = new DOMParser().parseFromString(text, "text/html").querySelector("[data-job]");
    if (!fresh) return location.reload();
    document.querySelector("[data-job]").replaceChildren(...fresh.childNodes);
  } catch {
    // The server may be restarting.
  }
  setTimeout(followJob, MILLISECONDS_BETWEEN_UPDATES);
}

document.querySelectorAll("[data-suggestions]").forEach(addSuggestions);
document.querySelectorAll("[data-tick-all]").forEach(addTickAll);
if (document.querySelector("[data-job]")) setTimeout(followJob, MILLISECONDS_BETWEEN_UPDATES);
