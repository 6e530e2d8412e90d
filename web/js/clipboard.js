import { byId, toast } from "./dom.js";

/**
 * Copies text, or shows it for the user to copy where the browser does not allow that.
 * @param {string} text
 * @param {string} what
 */
export async function copy(text, what) {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${what} copied`);
  } catch {
    const field = byId("copy-text", HTMLTextAreaElement);
    field.value = text;
    byId("copy", HTMLDialogElement).showModal();
    field.select();
  }
}
