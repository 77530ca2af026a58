// The files of a map, from a static host.
import { messageOf, VoxelightError } from '../errors.js';
import { joinBytes } from '../formats/byte-writer.js';

export interface Download {
  bytes: Uint8Array;
  /** Whether they are the whole file, which is how a host without Range answers. */
  isWhole: boolean;
}

/** A host's refusal, with its status. */
export class HostError extends VoxelightError {
  constructor(
    readonly status: number,
    url: URL,
  ) {
    super('source-failed', `The host answered ${status} for ${url.href}.`);
  }
}

const MAX_FILE_BYTES = 2 ** 30;

export class Host {
  /** Files whose last download was no good. The browser's cache may have kept it. */
  private readonly suspects = new Set<string>();

  constructor(
    readonly folder: URL,
    private readonly timeoutSeconds: number,
  ) {}

  /** Downloads a file or a range of it, and gives what `check` makes of that. */
  async read<Result>(
    path: string,
    check: (download: Download) => Result,
    { range, mayChange = false }: { range?: [start: number, end: number]; mayChange?: boolean } = {},
  ): Promise<Result> {
    const cache = this.suspects.has(path) ? 'reload' : mayChange ? 'no-cache' : 'default';
    const headers: HeadersInit = range ? { Range: `bytes=${range[0]}-${range[1] - 1}` } : {};
    try {
      return check(await this.download(new URL(path, this.folder), { cache, headers }));
    } catch (error) {
      this.suspects.add(path);
      throw error;
    }
  }

  /** A download may take any time, as long as it keeps moving. */
  private async download(url: URL, init: RequestInit): Promise<Download> {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restartTimer = (): void => {
      clearTimeout(timer);
      const silence = new Error(`nothing came for ${this.timeoutSeconds} s`);
      timer = setTimeout(() => controller.abort(silence), this.timeoutSeconds * 1000);
    };
    try {
      restartTimer();
      const response = await fetch(url, { ...init, signal: controller.signal });
      if (!response.ok) throw new HostError(response.status, url);
      const reader = response.body?.getReader();
      const pieces: Uint8Array[] = [];
      let byteCount = 0;
      for (let piece = await reader?.read(); piece?.value; piece = await reader!.read()) {
        restartTimer();
        pieces.push(piece.value);
        if ((byteCount += piece.value.length) > MAX_FILE_BYTES) throw new Error('it is larger than 1 GiB');
      }
      return { bytes: joinBytes(pieces), isWhole: response.status !== 206 };
    } catch (cause) {
      const reason = messageOf(controller.signal.reason ?? cause);
      controller.abort();
      if (cause instanceof HostError) throw cause;
      throw new VoxelightError('source-failed', `${url.href} did not load: ${reason}.`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }
}
