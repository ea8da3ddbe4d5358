/** Formulas are measured to break them into lines, so the fonts that nearly all of them use must be there first. */
const FONTS = ["1em KaTeX_Main", "italic 1em KaTeX_Math", ...[1, 2, 3, 4].map((size) => `1em KaTeX_Size${size}`)];

/** Needs the style sheet. Settles too if the fonts cannot be fetched. */
export function loadFonts() {
  return Promise.allSettled(FONTS.map((font) => document.fonts.load(font)));
}
