// Shared memory in which a worker leaves its reply, so that the page can have it before the message that carries it.

/** The job's number and the reply's length come first. */
const HEAD_BYTES = 8;
const ROOM_BYTES = 500_000;

/** There is none unless the page is isolated: see service-worker.js. */
export const newMailbox = () => (self.crossOriginIsolated ? new SharedArrayBuffer(HEAD_BYTES + ROOM_BYTES) : undefined);

/**
 * @param {SharedArrayBuffer} mailbox
 * @param {number} number The job's.
 * @param {Uint8Array} reply Left out if it does not fit.
 */
export function leave(mailbox, number, reply) {
  if (reply.length > ROOM_BYTES) return;
  const head = new Int32Array(mailbox, 0, 2);
  new Uint8Array(mailbox, HEAD_BYTES).set(reply);
  head[1] = reply.length;
  Atomics.store(head, 0, number);
}

/**
 * Holds the thread until that job's reply is there, or the time is up.
 * @param {SharedArrayBuffer} mailbox
 * @param {number} number The job's.
 * @param {number} deadline By `performance.now`.
 */
export function collect(mailbox, number, deadline) {
  const head = new Int32Array(mailbox, 0, 2);
  while (Atomics.load(head, 0) !== number) if (performance.now() >= deadline) return undefined;
  return new Uint8Array(mailbox, HEAD_BYTES, head[1]).slice();
}
