// Starts the page, and looks after what must work without the WebAssembly: going offline, updating, and a crash.

import start from "./app.js";
import { isOutdated } from "./release.js";
import { downloadBackup } from "./store.js";
import { watchTyping } from "./typing.js";

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

function showCrash() {
  // A verdict left on a dead page could be for older input.
  for (const element of document.body.children) element.toggleAttribute("hidden", element.id !== "crash");
  byId("crash").querySelector("h1")?.focus();
}

async function goOffline() {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  const offerUpdate = () => {
    byId("update").hidden = !(isOutdated() || (registration.waiting && navigator.serviceWorker.controller));
  };
  navigator.serviceWorker.addEventListener("controllerchange", offerUpdate);
  const watchInstall = () => registration.installing?.addEventListener("statechange", offerUpdate);
  registration.addEventListener("updatefound", watchInstall);
  watchInstall();
  offerUpdate();
  byId("update-now").onclick = () => {
    if (!registration.waiting) return location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    registration.waiting.postMessage("take over");
  };
  await navigator.serviceWorker.ready;
  byId("offline").textContent = "Evenkeel is ready offline.";
}

addEventListener("evenkeel-crash", showCrash);
addEventListener("error", (event) => event.error instanceof WebAssembly.RuntimeError && showCrash());
addEventListener("unhandledrejection", (event) => event.reason instanceof WebAssembly.RuntimeError && showCrash());
byId("crash-backup").onclick = downloadBackup;
byId("crash-reload").onclick = () => location.reload();
watchTyping();

try {
  await start();
  byId("splash").remove();
  document.body.append(byId("footer"));
} catch (error) {
  console.error(error);
  showCrash();
}
goOffline().catch(() => {
  byId("offline").textContent = "This browser will not keep Evenkeel for use offline.";
});
