// The worker: the page's own WebAssembly module, run without a window.

import start, { runJob } from "./app.js";

const PROGRESS_INTERVAL_MS = 100;
const started = start();

const lock = `evenkeel:worker:${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => postMessage({ lock }))).catch(() => {});

onmessage = async ({ data: { job, json, mesh, bytes } }) => {
  try {
    await started;
    let reported = performance.now();
    const report = (/** @type {number} */ progress) => {
      // Reading a hull file reports once, at its start, so that it can be cancelled.
      if (!bytes && performance.now() - reported < PROGRESS_INTERVAL_MS) return;
      reported = performance.now();
      postMessage({ progress });
    };
    postMessage({ reply: runJob(job, json, mesh, bytes ?? new Uint8Array(), report) });
  } catch (error) {
    postMessage({ error: error instanceof Error ? error.message : String(error) });
  }
};
