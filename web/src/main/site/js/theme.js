/** The colour scheme: the system's, until the user picks the other one. */
import { Stored } from "./store/storage.js";

const stored = new Stored("settings", 1, ({ theme }) => ({ theme: String(theme ?? "auto") }));
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** @param {string | null} theme anything but "light" and "dark" follows the system */
export function applyTheme(theme) {
  document.documentElement.dataset.theme = theme === "light" || theme === "dark" ? theme : "auto";
}

/** @param {HTMLButtonElement} toggle */
export function setUpThemeToggle(toggle) {
  const systemTheme = () => (systemIsDark.matches ? "dark" : "light");
  const isDark = () => stored.read().theme.replace("auto", systemTheme) === "dark";
  const show = () => {
    applyTheme(stored.read().theme);
    toggle.setAttribute("aria-pressed", String(isDark()));
  };
  toggle.addEventListener("click", () => {
    const wanted = isDark() ? "light" : "dark";
    stored.write({ theme: wanted === systemTheme() ? "auto" : wanted });
    show();
  });
  systemIsDark.addEventListener("change", show);
  show();
}
