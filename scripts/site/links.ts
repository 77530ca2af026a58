import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const OTHER_HOST = /^([a-z]+:|\/\/)/i;

/** Each link, image, script and frame in a folder's pages that leads to no file, or to no element of its page. */
export function findBrokenLinks(folder: string): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.html'))
      .map((path) => [join(folder, path), readFileSync(join(folder, path), 'utf8')]),
  );
  const leadsSomewhere = (page: string, link: string): boolean => {
    const [, path, fragment] = /^([^?#]*)[^#]*#?(.*)/.exec(link)!.map(decodeURIComponent);
    const target = path ? join(dirname(page), path.replace(/\/$/, '/index.html')) : page;
    // A link from the host's root would break where the site is under a path.
    if (path.startsWith('/') || !target.startsWith(folder) || !statSync(target, { throwIfNoEntry: false })?.isFile())
      return false;
    return !fragment || (pages.get(target)?.includes(`id="${fragment}"`) ?? true);
  };
  return [...pages].flatMap(([page, html]) =>
    [...new Set(Array.from(html.matchAll(/<[a-z][^<>]*?\s(?:href|src)="([^"]*)"/g), ([, link]) => link))]
      .filter((link) => !OTHER_HOST.test(link) && !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
}
