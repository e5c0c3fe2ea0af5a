import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const onPath = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));

/** The system's Chromium if there is one, or else Playwright's own. */
export const chromiumOptions = () => ({
  executablePath: [process.env.CHROMIUM, ...onPath("chromium", "google-chrome")].find(
    (path) => path && existsSync(path),
  ),
  args: ["--disable-background-networking", "--disable-component-update"],
});

export const firefoxPath = () =>
  [process.env.FIREFOX, ...onPath("firefox-esr", "firefox"), "/Applications/Firefox.app/Contents/MacOS/firefox"].find(
    (path) => path && existsSync(path),
  );
