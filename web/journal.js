// Edits on their way to the database. localStorage is written at once, so it survives a tab closed in mid-edit.

/**
 * @typedef {object} Change
 * @property {string} id
 * @property {string} json
 * @property {string} meshKey
 * @property {number} base The revision that it builds on.
 * @property {string} writer
 */

const PREFIX = "evenkeel:unsaved:";

/** @param {Pick<Change, "id" | "writer">} change */
const keyOf = (change) => `${PREFIX}${change.writer}:${change.id}`;

/**
 * The journal is a second line of defence: the database reports its own failures.
 * @template T
 * @param {() => T} action
 */
function ifAvailable(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * @param {Change} change
 * @returns {boolean} Whether it was kept.
 */
export function note(change) {
  try {
    localStorage.setItem(keyOf(change), JSON.stringify(change));
    return true;
  } catch {
    // An older entry must not outlive a newer one that did not fit.
    strike(change);
    return false;
  }
}

/** @param {Pick<Change, "id" | "writer">} change */
export function strike(change) {
  ifAvailable(() => localStorage.removeItem(keyOf(change)));
}

/**
 * Marks this tab as alive for as long as it is.
 * @param {string} writer
 */
export function holdAlive(writer) {
  navigator.locks?.request(PREFIX + writer, () => new Promise(() => {})).catch(() => {});
}

/** @param {string} writer */
async function hasGone(writer) {
  try {
    await navigator.locks?.request(PREFIX + writer, { signal: AbortSignal.timeout(400) }, () => {});
    return true;
  } catch (error) {
    return !(error instanceof Error && /Timeout|Abort/.test(error.name));
  }
}

/** @returns {Promise<Change[]>} What closed tabs left unsaved. */
export async function orphans() {
  const found = [];
  for (const key of ifAvailable(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) ?? []) {
    const writer = key.split(":")[2];
    /** @type {Change | undefined} */
    const change = (await hasGone(writer)) ? ifAvailable(() => JSON.parse(localStorage.getItem(key) ?? "")) : undefined;
    if (typeof change?.json === "string") found.push(change);
  }
  return found;
}
