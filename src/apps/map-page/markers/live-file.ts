import { crc32 } from '../../../base/checksum.js';
import { download, HostError, USUAL_TIMEOUT_SECONDS } from '../../../base/download.js';
import { messageOf } from '../../../base/errors.js';
import { poll } from '../../ui/poll.js';

const MISSING_SECONDS = 60;
const RETRY_SECONDS = 5;

/**
 * Follows a file that anything may rewrite. `take` gets each new content, and returns what is wrong in it. A file that
 * fails to parse is often half written, so the last content stays, and only a second failure is a problem.
 */
export function followFile(
  url: URL,
  take: (bytes: Uint8Array) => string[],
  { seconds, onProblems }: { seconds: () => number; onProblems: (problems: string[]) => void },
): void {
  let [taken, failed] = [NaN, NaN];
  poll(async () => {
    try {
      const { bytes } = await download(url, USUAL_TIMEOUT_SECONDS, { cache: 'no-cache' });
      const checksum = crc32(bytes);
      try {
        if (checksum !== taken) onProblems(take(bytes));
        [taken, failed] = [checksum, NaN];
      } catch (error) {
        if (checksum === failed) onProblems([messageOf(error)]);
        [taken, failed] = [NaN, checksum];
      }
      return seconds();
    } catch (error) {
      return error instanceof HostError && error.isMissing ? MISSING_SECONDS : RETRY_SECONDS;
    }
  }, RETRY_SECONDS);
}
