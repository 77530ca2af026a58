import { type Browser, chromium, type Page as Tab } from 'playwright-core';
import { launchOptions } from 'voxelight/testing';
import { readBytes } from '../../maps/disk/files.js';
import type { Input } from './input.js';
import type { Page, Task } from './page.js';
import { type Server, startServer } from './server.js';
import { printNote, redrawNote } from './terminal.js';

const PROGRESS_MILLISECONDS = 2000;
const BAR_WIDTH = 30;

type Work = 'shoot' | 'profile' | 'build';
type Success<Name extends Work> = Exclude<Awaited<ReturnType<Page[Name]>>, { error: string }>;

/** One browser, which renders all the inputs of a command in turn. */
export class BrowserHost {
  private label = '';
  private lastProgress = 0;

  /** With `prefersHardware`, it uses a real GPU where there is one. */
  static async open(prefersHardware: boolean): Promise<BrowserHost> {
    if (!launchOptions().executablePath) {
      throw new Error(
        'Chromium was not found. Install it, run "npx playwright install chromium", or name it in VOXELIGHT_CHROMIUM.',
      );
    }
    const browser = await chromium.launch(launchOptions(prefersHardware ? 'hardware' : 'software'));
    const host = new BrowserHost(browser, await browser.newPage(), await startServer());
    await host.tab.exposeFunction('showProgress', (done: number, left: number) => host.showProgress(done, left));
    await host.tab.exposeFunction('showPhotoProgress', (share: number) => host.showBar(share));
    await host.tab.exposeFunction('showWarning', (message: string) => printNote(`voxelight: warning: ${message}`));
    await host.tab.goto(host.server.url);
    if (!prefersHardware || (await host.tab.evaluate('page.hasRealGpu()'))) return host;
    await host.close();
    return BrowserHost.open(false);
  }

  private constructor(
    private readonly browser: Browser,
    private readonly tab: Tab,
    private readonly server: Server,
  ) {}

  async run<Name extends Work>(
    name: Name,
    label: string,
    { scene, paths, lazyFiles }: Input,
    frames = 0,
  ): Promise<Success<Name>> {
    this.server.files = [];
    for (const path of paths.values()) this.server.files.push(await readBytes(path));
    this.label = label;
    this.lastProgress = performance.now();
    this.server.lazyFiles = [...lazyFiles.values()].flat();
    const listed = [...lazyFiles].flatMap(([name, files]) => files.map(({ path }) => ({ name, path })));
    const task: Task = { scene, fileNames: [...paths.keys()], lazyFiles: listed };
    const result = await this.tab.evaluate(
      (call) => (globalThis as unknown as { page: Page }).page[call.name](call.task, call.frames) as Promise<object>,
      { name: name as Work, task, frames },
    );
    if ('error' in result) throw new Error(String(result.error));
    return result as Success<Name>;
  }

  async close(): Promise<void> {
    this.server.close();
    await this.browser.close();
  }

  /** Shows progress. A terminal gets one line that is redrawn, and a log gets a new line now and then. */
  private showBar(share: number): void {
    const bar = `${this.label}: [${'#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')}] ${Math.floor(share * 100)}%`;
    if (process.stderr.isTTY) return redrawNote(`${bar}${share === 1 ? '\n' : ''}`);
    if (share < 1 && performance.now() - this.lastProgress < PROGRESS_MILLISECONDS) return;
    this.lastProgress = performance.now();
    printNote(bar);
  }

  private showProgress(done: number, left: number): void {
    if (performance.now() - this.lastProgress < PROGRESS_MILLISECONDS) return;
    this.lastProgress = performance.now();
    printNote(`${this.label}: ${done} done, ${left} to go`);
  }
}
