// Gives a browser the fonts of two npm packages and no others, so that no test depends on the machine's fonts.
// It works through fontconfig, which every browser uses on Linux.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Few system fonts are wider than DejaVu Sans. */
export const WIDE = "DejaVu Sans";
/** Arimo has the widths of Arial and Liberation Sans. */
export const NARROW = "Arimo";
export const FONTS = [WIDE, NARROW];

const PACKAGES = ["dejavu-fonts-ttf", "@expo-google-fonts/arimo"];
const { resolve } = createRequire(import.meta.url);

/** The environment for a browser whose system font is this one. */
export function environmentWith(font = WIDE) {
  const dataHome = mkdtempSync(join(tmpdir(), "josephus-fonts-"));
  process.on("exit", () => rmSync(dataHome, { recursive: true, force: true }));
  // Firefox reads fonts only from the usual folders, of which this is one.
  const folder = join(dataHome, "fonts");
  for (const name of PACKAGES) {
    cpSync(dirname(resolve(`${name}/package.json`)), join(folder, name), { recursive: true });
  }
  const families = { "system-ui": font, "sans-serif": font, sans: font, serif: "DejaVu Serif", monospace: "DejaVu Sans Mono" };
  const settings = [
    '<dir prefix="xdg">fonts</dir>',
    `<cachedir>${dataHome}</cachedir>`,
    ...Object.entries(families).map(
      ([generic, family]) => `<alias binding="same"><family>${generic}</family><prefer><family>${family}</family></prefer></alias>`,
    ),
    // This is the last resort, for a family that is not there.
    `<match><edit name="family" mode="append_last"><string>${font}</string></edit></match>`,
    // Hinting would round each letter's width.
    '<match><edit name="hintstyle"><const>hintslight</const></edit></match>',
  ];
  const file = join(folder, "fonts.conf");
  writeFileSync(file, `<fontconfig>${settings.join("\n")}</fontconfig>`);
  return { ...process.env, FONTCONFIG_FILE: file, XDG_DATA_HOME: dataHome };
}
