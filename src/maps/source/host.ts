// The files of a map, from a static host.

import { type Download, download } from '../../base/download.js';

interface ReadOptions {
  range?: [start: number, end: number];
  /** True for a file that keeps its name from version to version. */
  mayChange?: boolean;
}

export class Host {
  /** Files whose last download failed its check. The browser's cache may have kept the bad copy. */
  private readonly suspects = new Set<string>();
  /** The disk cache of Chrome and Edge on Windows fails parallel Range requests for one address. */
  private cachesRanges = !/Windows.*Chrome/.test(globalThis.navigator?.userAgent ?? '');

  constructor(
    readonly folder: URL,
    private readonly timeoutSeconds: number,
  ) {}

  /** Downloads a file or a range of it, and returns the result of `check`. */
  async read<Result>(path: string, check: (download: Download) => Result, options: ReadOptions = {}): Promise<Result> {
    try {
      return check(await this.download(path, options));
    } catch (error) {
      this.suspects.add(path);
      throw error;
    }
  }

  private async download(path: string, { range, mayChange }: ReadOptions): Promise<Download> {
    const url = new URL(path, this.folder);
    // A CDN ignores a visitor's `no-cache`, but most pass on an address that they have not seen.
    if (mayChange) url.search = `?t=${Date.now().toString(36)}`;
    const headers: HeadersInit = range ? { Range: `bytes=${range[0]}-${range[1] - 1}` } : {};
    const fetchWith = (cache: RequestCache): Promise<Download> =>
      download(url, this.timeoutSeconds, { cache, headers });
    if (mayChange || (range && !this.cachesRanges)) return fetchWith('no-store');
    try {
      return await fetchWith(this.suspects.has(path) ? 'reload' : 'default');
    } catch (error) {
      // That cache is in use on other systems too. Its failure looks like one of the network, but ends without it.
      if (!range || !((error as Error).cause instanceof TypeError)) throw error;
      const file = await fetchWith('no-store');
      this.cachesRanges = false;
      return file;
    }
  }
}
