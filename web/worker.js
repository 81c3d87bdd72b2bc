// The worker: the page's own WebAssembly module, run without a window.

import start, { runJob } from "./app.js";
import { leave } from "./mailbox.js";

const PROGRESS_INTERVAL_MS = 100;
const started = start();

const lock = `evenkeel:worker:${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => postMessage({ lock }))).catch(() => {});

onmessage = async ({ data: { job, json, mesh, bytes, number, mailbox } }) => {
  try {
    await started;
    const begun = performance.now();
    let reported = begun;
    const report = (/** @type {number} */ progress) => {
      // Reading a hull file reports once, at its start, so that it can be cancelled.
      if (!bytes && performance.now() - reported < PROGRESS_INTERVAL_MS) return;
      reported = performance.now();
      postMessage({ number, progress });
    };
    const reply = runJob(job, json, mesh, bytes ?? new Uint8Array(), report);
    if (mailbox) leave(mailbox, number, reply);
    postMessage({ number, reply, tookMs: mesh === undefined ? performance.now() - begun : undefined });
  } catch (error) {
    postMessage({ error: error instanceof Error ? error.message : String(error) });
  }
};
