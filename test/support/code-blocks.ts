import { readdirSync, readFileSync } from 'node:fs';

/** Each code block of the README and the docs. */
export const CODE_BLOCKS = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`), 'CONTRIBUTING.md']
  .filter((path) => path.endsWith('.md'))
  .flatMap((path) =>
    Array.from(readFileSync(path, 'utf8').matchAll(/^```(\w*)\r?\n(.*?)^```/gms), ([, language, code]) => ({
      path,
      language,
      code,
    })),
  );

export function codeBlocks(language) {
  return CODE_BLOCKS.filter((block) => block.language === language).map(({ code }) => code);
}
