/** Light or dark: the system's choice, unless the user has asked for the other. */

const KEY = "multirel.scheme";

const systemScheme = (): string => (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");

export function restoreScheme(page: HTMLElement): void {
  try {
    page.style.colorScheme = localStorage.getItem(KEY) ?? "";
  } catch {
    // Without storage the page follows the system.
  }
}

export function switchScheme(page: HTMLElement): void {
  const next = (page.style.colorScheme || systemScheme()) === "dark" ? "light" : "dark";
  page.style.colorScheme = next === systemScheme() ? "" : next;
  try {
    localStorage.setItem(KEY, page.style.colorScheme);
  } catch {
    // The choice lasts until the page is closed.
  }
}
