// Storage throws when it is full, blocked or sandboxed. Nothing kept here is vital, so the page carries on without.

/**
 * @param {"localStorage" | "sessionStorage"} store
 * @param {string} key
 * @returns {string} the value, or "" if there is none
 */
export function recall(store, key) {
  try {
    return window[store].getItem(key) ?? "";
  } catch {
    return "";
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} store
 * @param {string} key
 * @param {string} value
 */
export function remember(store, key, value) {
  try {
    window[store].setItem(key, value);
  } catch {
    // See above.
  }
}
