// Keeps the progress on the status page up to date. When a job starts or ends, all is read anew.
"use strict";

const MILLISECONDS_BETWEEN_LOOKS = 1000;

async function followWork() {
  const shown = document.querySelector("[data-work]");
  try {
    const response = await fetch(shown.dataset.address);
    if (response.redirected) return;
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("[data-work]");
    if (fresh.dataset.work !== shown.dataset.work) return location.reload();
    // The links stay, so that one with the focus keeps it.
    const parts = [...fresh.querySelectorAll("[data-changing]")];
    shown.querySelectorAll("[data-changing]").forEach((part, place) => part.replaceWith(parts[place]));
  } catch {
    // The server may be restarting.
  }
  setTimeout(followWork, MILLISECONDS_BETWEEN_LOOKS);
}

setTimeout(followWork, MILLISECONDS_BETWEEN_LOOKS);
