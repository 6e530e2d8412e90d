// Storage throws when it is full, blocked or sandboxed. The page then carries on without it.

/**
 * @param {"localStorage" | "sessionStorage"} store
 * @param {string} key
 * @returns {string | null} the value, "" if there is none, or null if storage is blocked
 */
export function recall(store, key) {
  try {
    return window[store].getItem(key) ?? "";
  } catch {
    return null;
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} store
 * @param {string} key
 * @param {string} value
 * @returns {boolean} whether it was stored
 */
export function remember(store, key, value) {
  try {
    window[store].setItem(key, value);
    return true;
  } catch {
    return false;
  }
}
