// One worker and its queue of jobs, with progress, cancelling and restarting.

import { collect, newMailbox } from "./mailbox.js";
import { isOutdated } from "./release.js";

/** The longest that a frame is held for a reply. */
const BRIEF_MS = 30;

/**
 * @typedef {object} Task
 * @property {unknown} job
 * @property {string} json
 * @property {string} meshKey
 * @property {string | null} mesh
 * @property {Uint8Array | null} bytes
 * @property {(share: number) => void} progress
 * @property {(reply: unknown, error: string | null) => void} done
 * @property {boolean} [cancelled]
 * @property {boolean} [isCold] The worker must first start, or take in a mesh.
 * @property {boolean} [isLong] It has reported progress.
 * @property {boolean} [retried]
 */

export class Lane {
  /** @type {Task[]} The first is the one running. */
  tasks = [];
  /** @type {Worker | undefined} */
  worker;
  /** @type {string | undefined} The mesh that the worker holds. */
  meshKey;
  /** @type {SharedArrayBuffer | undefined} */
  mailbox;
  /** The running job's number. A reply can come twice, and counts only under this. */
  number = 1;
  /** Whether the last job that was not cold took little time. */
  wasBrief = true;

  /** @param {Task} task */
  add(task) {
    if (this.tasks.push(task) === 1) this.start();
  }

  /**
   * After a keystroke Chromium delivers no message until it has drawn a frame, in which the verdict would blink.
   * So the next frame waits a moment for the queue's replies, unless the jobs have been taking longer than that.
   */
  holdNextFrame() {
    const deadline = performance.now() + BRIEF_MS;
    requestAnimationFrame(() => {
      while (this.mailbox && this.wasBrief && this.tasks.length > 0 && !this.tasks[0].isCold) {
        const reply = collect(this.mailbox, this.number, deadline);
        if (!reply) return;
        this.heard({ reply });
      }
    });
  }

  /** A quick job is left to finish unheard, since a new worker must prepare the hull again. @param {Task} task */
  cancel(task) {
    task.cancelled = true;
    if (task !== this.tasks[0]) this.tasks = this.tasks.filter((other) => other !== task);
    else if (task.isLong) this.abandon();
  }

  abandon() {
    this.stop();
    this.next();
  }

  next() {
    this.tasks.shift();
    this.number++;
    this.start();
  }

  start() {
    const task = this.tasks[0];
    if (!task) return;
    // A worker of another release could answer in a form that this page misreads.
    if (!this.worker && isOutdated()) {
      const { number } = this;
      return void setTimeout(() => number === this.number && this.died("Evenkeel has been updated. Reload this page"));
    }
    this.worker ??= this.spawn();
    const mesh = task.meshKey === this.meshKey ? undefined : (task.mesh ?? "");
    this.meshKey = task.meshKey;
    task.isCold = mesh !== undefined;
    const { number, mailbox } = this;
    this.worker.postMessage({ job: task.job, json: task.json, mesh, bytes: task.bytes, number, mailbox });
  }

  stop() {
    this.worker?.terminate();
    this.worker = this.meshKey = this.mailbox = undefined;
  }

  spawn() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    this.mailbox = newMailbox();
    const ifCurrent = (/** @type {() => void} */ action) => worker === this.worker && action();
    worker.onerror = (event) => {
      event.preventDefault();
      ifCurrent(() => this.died("the calculation could not start"));
    };
    worker.onmessage = ({ data }) =>
      ifCurrent(() => {
        // The worker holds this lock for life, so getting it means that it has died without a word.
        if (data.lock)
          navigator.locks.request(data.lock, () => ifCurrent(() => this.died("the calculation was stopped")));
        else if (data.error) this.died(data.error);
        else if (data.number === this.number) this.heard(data);
        if (data.tookMs !== undefined) this.wasBrief = data.tookMs <= BRIEF_MS;
      });
    return worker;
  }

  /** @param {{progress?: number, reply?: unknown}} message */
  heard({ progress, reply }) {
    const task = this.tasks[0];
    if (progress === undefined) {
      this.next();
      if (!task.cancelled) task.done(reply, null);
    } else if (task.cancelled) {
      this.abandon();
    } else {
      task.isLong = true;
      task.progress(progress);
    }
  }

  /** Tries the running job once more, in a new worker. @param {string} reason */
  died(reason) {
    this.stop();
    const task = this.tasks[0];
    if (!task) return;
    if (!task.cancelled && !task.retried) {
      task.retried = true;
      return this.start();
    }
    this.next();
    if (!task.cancelled) task.done(null, reason);
  }
}
