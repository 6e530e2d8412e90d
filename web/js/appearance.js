/** @import { Core } from "./types.js" */
import { byId } from "./dom.js";
import { recall, remember } from "./storage.js";

const themeKey = "flis.theme";
const root = document.documentElement;

/** Applies the theme that the user last chose, before anything is painted. */
export function restoreTheme() {
  const theme = recall("localStorage", themeKey);
  if (theme === "light" || theme === "dark") root.dataset.theme = theme;
}

/**
 * Keeps Go told of the theme, of the wish for less motion, and of the sizes of the stage and the chart.
 * @param {Core} core
 * @param {() => void} onTheme
 */
export function followAppearance(core, onTheme) {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const stillness = matchMedia("(prefers-reduced-motion: reduce)");
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : systemDark.matches);
  const tell = () => {
    byId("switch-theme").ariaPressed = String(isDark());
    core.setAppearance(isDark(), !stillness.matches);
    onTheme();
  };
  systemDark.addEventListener("change", tell);
  stillness.addEventListener("change", tell);
  byId("switch-theme").addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    remember("localStorage", themeKey, root.dataset.theme);
    tell();
  });
  tell();

  const observer = new ResizeObserver(() => tellSizes(core));
  observer.observe(byId("stage"));
  observer.observe(byId("chart"));
  tellSizes(core);
}

/** @param {Core} core */
export function tellSizes(core) {
  const [stage, chart] = [byId("stage"), byId("chart")];
  core.resize(Math.max(1, stage.clientWidth), Math.max(1, stage.clientHeight), chart.clientWidth, chart.clientHeight);
}
