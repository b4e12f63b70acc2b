// Keys and live labels for the record editor, which also works without them.
"use strict";

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

const editor = document.querySelector("form.editor");
const rows = editor.querySelector(".rows");
const blankRow = editor.querySelector("template").content.firstElementChild;
const part = (row, name) => row?.querySelector(`[name=${name}]`);
let hasChanges = editor.dataset.unsaved === "true";

function addRowAfter(row) {
  const added = blankRow.cloneNode(true);
  row ? row.after(added) : rows.append(added);
  part(added, "tag").focus();
}

function removeRow(row) {
  part(row.nextElementSibling ?? row.previousElementSibling, "text")?.focus();
  row.remove();
  hasChanges = true;
}

function goToEmptySubfield(text, from) {
  const empty = /\$\S (?= \$|$)/.exec(text.value.slice(from));
  const place = empty && from + empty.index + empty[0].length;
  if (empty) text.setSelectionRange(place, place);
  return Boolean(empty);
}

function enter(text) {
  text.focus();
  if (!goToEmptySubfield(text, 0)) text.setSelectionRange(text.value.length, text.value.length);
}

const helpOf = (box) => box.matches("[name=text], [name=leader]") ? box.parentElement.querySelector(".about") : null;

// In a field of fixed length, typing replaces a character, so that the other positions stay.
function overtype({ target, inputType, data }) {
  const length = target.name === "leader" ? 24 : helpOf(target)?.querySelector("details")?.dataset.length;
  const { selectionStart: start, selectionEnd: end } = target;
  if (inputType === "insertText" && start === end && target.value.length === Number(length)) {
    target.setSelectionRange(start, start + data.length);
  }
}

function namePosition({ target }) {
  const help = helpOf(target), shown = help?.querySelector("output"), place = target.selectionStart;
  if (!shown) return;
  const part = [...help.querySelectorAll("[data-first]")].find(({ dataset }) => dataset.first <= place && place <= dataset.last);
  shown.value = editor.dataset.position.replace("{number}", place) + (part ? `: ${part.dataset.wording}` : "");
}

// The box runs left to right, to keep the codes in order. Below it is how the text will read.
function showReading(row) {
  const subfields = part(row, "text").value.split(/(?<=^|\s)(?=\$\S\s)/);
  const words = subfields.filter((each) => !/^\$\d\s/.test(each)).map((each) => each.replace(/^\$\S\s/, "")).join("");
  Object.assign(row.querySelector(".reading"), { textContent: words, hidden: !RIGHT_TO_LEFT.test(words) });
}

async function showHelp(row) {
  const tag = part(row, "tag").value;
  const response = await fetch(`${editor.dataset.help}?${new URLSearchParams({ tag })}`);
  if (response.ok && !response.redirected && part(row, "tag").value === tag) {
    row.querySelector(".help").innerHTML = await response.text();
  }
}

function listHeadings(row) {
  const button = Object.assign(document.createElement("button"), { name: "heading", value: "0", hidden: true });
  row.append(button);
  editor.requestSubmit(button);
}

function moveInHeadings(target, key) {
  const list = target.closest(".heading-list"), buttons = [...list.querySelectorAll("li button")];
  if (key === "Escape") {
    part(list.parentElement, "text").focus();
    list.remove();
  } else if (key === "ArrowDown" || key === "ArrowUp") buttons[buttons.indexOf(target) + (key === "ArrowDown" ? 1 : -1)]?.focus();
  else return false;
  return true;
}

editor.addEventListener("input", ({ target }) => {
  hasChanges = true;
  if (target.name === "text") showReading(target.closest(".field-row"));
  if (target.name === "tag" && target.value.length >= 3) showHelp(target.closest(".field-row"));
});

editor.addEventListener("keydown", (event) => {
  const { target, key } = event, row = target.closest(".field-row"), command = event.ctrlKey || event.metaKey;
  if (event.isComposing) return;
  if (command && key === "s") editor.requestSubmit(editor.querySelector("#save"));
  else if (target.closest(".heading-list")) { if (!moveInHeadings(target, key)) return; }
  else if (!row || !target.matches("input, textarea")) return;
  else if (key === "F3") listHeadings(row);
  else if (key === "Enter" && command) addRowAfter(row);
  else if (key === "Enter" && target.name !== "text") enter(part(row, "text"));
  else if (key === "Enter") {
    const next = row.nextElementSibling;
    if (goToEmptySubfield(target, target.selectionEnd)) return event.preventDefault();
    if (!next) addRowAfter(row);
    else if (part(next, "tag").value) enter(part(next, "text"));
    else part(next, "tag").focus();
  } else if (event.altKey && key === "ArrowUp") row.previousElementSibling && row.after(row.previousElementSibling);
  else if (event.altKey && key === "ArrowDown") row.nextElementSibling && row.before(row.nextElementSibling);
  else if (event.altKey && (key === "Delete" || key === "Backspace") && event.shiftKey) removeRow(row);
  else if (key === "F1") row.querySelector("details")?.toggleAttribute("open");
  else return;
  event.preventDefault();
});

editor.addEventListener("beforeinput", overtype);
for (const type of ["keyup", "click"]) editor.addEventListener(type, namePosition);
editor.addEventListener("submit", ({ submitter }) => {
  hasChanges = false;
  // Rows may have been added or moved since the page numbered them.
  const place = [...rows.children].indexOf(submitter?.closest(".field-row"));
  if (submitter?.name === "heading") submitter.value = submitter.value.replace(/^\S+/, place);
});
addEventListener("beforeunload", (event) => { if (hasChanges) event.preventDefault(); });
editor.querySelector(".keys").hidden = false;
[...rows.children].forEach(showReading);
const first = editor.querySelector("textarea[autofocus]");
if (first) enter(first);
