import { joinBytes } from './byte-writer.js';
import { messageOf, VoxelightError } from './errors.js';

export interface Download {
  bytes: Uint8Array;
  /** Whether the bytes are the whole file, which is how a host without Range support answers. */
  isWhole: boolean;
}

/** An HTTP response that is not the requested file. */
export class HostError extends VoxelightError {
  constructor(
    readonly status: number,
    url: URL,
  ) {
    const answer = status === 200 ? 'with a web page in place of' : `${status} for`;
    super('source-failed', `The host answered ${answer} ${nameOf(url)}.`);
  }

  /** The host of a single-page app answers a missing file with its page. */
  get isMissing(): boolean {
    return this.status === 404 || this.status === 200;
  }
}

export const USUAL_TIMEOUT_SECONDS = 15;
const MAX_FILE_BYTES = 2 ** 30;

/** Fetches a file that is not a web page. That may take any time, as long as no pause is longer than the timeout. */
export async function download(url: URL, timeoutSeconds: number, init: RequestInit): Promise<Download> {
  const controller = new AbortController();
  const signal = init.signal ? AbortSignal.any([init.signal, controller.signal]) : controller.signal;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    const silence = new Error(`nothing came for ${timeoutSeconds} s`);
    timer = setTimeout(() => controller.abort(silence), timeoutSeconds * 1000);
  };
  try {
    restartTimer();
    const response = await fetch(url, { ...init, signal });
    if (!response.ok) throw new HostError(response.status, url);
    const reader = response.body?.getReader();
    const pieces: Uint8Array[] = [];
    let byteCount = 0;
    for (let piece = await reader?.read(); piece?.value; piece = await reader!.read()) {
      restartTimer();
      pieces.push(piece.value);
      if ((byteCount += piece.value.length) > MAX_FILE_BYTES) throw new Error('it is larger than 1 GiB');
    }
    const bytes = joinBytes(pieces);
    if (isWebPage(response, bytes)) throw new HostError(200, url);
    return { bytes, isWhole: response.status !== 206 };
  } catch (cause) {
    // A browser throws the same TypeError for a network failure and for a CORS refusal.
    const isUnreachable = cause instanceof TypeError && !signal.aborted;
    const reason = isUnreachable
      ? 'the host cannot be reached, or does not allow this page to read it (CORS)'
      : messageOf(signal.reason ?? cause);
    controller.abort();
    if (cause instanceof HostError) throw cause;
    throw new VoxelightError('source-failed', `${nameOf(url)} did not load: ${reason}.`, { cause });
  } finally {
    clearTimeout(timer);
  }
}

/** Judges by the content, as some hosts label every file of an unknown type as HTML. */
function isWebPage({ status, headers }: Response, bytes: Uint8Array): boolean {
  const isStart = status !== 206 || (headers.get('Content-Range') ?? '').startsWith('bytes 0-');
  return isStart && /^\s*<(!doctype|!--|html|head|meta)/i.test(new TextDecoder().decode(bytes.subarray(0, 256)));
}

/** A data URL may be megabytes long. */
function nameOf({ href, search }: URL): string {
  return href.replace(search, '').slice(0, 200);
}
