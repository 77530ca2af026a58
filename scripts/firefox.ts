import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findFirefox(): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/Applications/Firefox.app/Contents/MacOS'];
  const candidates = ['firefox-esr', 'firefox', 'firefox.exe'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.VOXELIGHT_FIREFOX || candidates.find(existsSync);
}
