/**
 * Runs `work` now and then again, for as long as the page lives, except while its tab is hidden. `work` returns the seconds
 * to wait, and a failure waits `retrySeconds`.
 */
export function poll(work: () => Promise<number>, retrySeconds: number): void {
  const run = async (): Promise<void> => {
    if (document.hidden) return document.addEventListener('visibilitychange', () => void run(), { once: true });
    const seconds = await work().catch(() => retrySeconds);
    setTimeout(() => void run(), seconds * 1000);
  };
  void run();
}
