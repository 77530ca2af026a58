import { type Browser, chromium, type Page as Tab } from 'playwright-core';
import type { Pixels } from 'voxelight';
import { launchOptions } from 'voxelight/testing';
import { readBytes } from '../../maps/disk/files.js';
import type { ConvertRequest } from './convert-task.js';
import type { Host } from './host.js';
import type { Input } from './input.js';
import type { Page, PageInput } from './page.js';
import { type Server, startServer } from './server.js';
import { TaskProgress } from './task-progress.js';
import type { ProfileRequest, ProfileResult, TurntableRequest } from './tasks.js';

type TaskName = 'shoot' | 'profile' | 'build' | 'convert' | 'turntable';
type Success<Name extends TaskName> = Exclude<Awaited<ReturnType<Page[Name]>>, { error: string }>;

/** Runs the tasks in a page of Chromium. */
export class BrowserHost implements Host {
  private progress = new TaskProgress('');

  static async open(purpose: 'pictures' | 'profile'): Promise<BrowserHost> {
    if (!launchOptions().executablePath) {
      throw new Error(
        'Chromium was not found. Install it, run "npx playwright install chromium", or name it in VOXELIGHT_CHROMIUM.',
      );
    }
    if (purpose === 'pictures') return BrowserHost.launch('software', true);
    const host = await BrowserHost.launch('hardware', false);
    if (await host.tab.evaluate('page.hasRealGpu()')) return host;
    await host.close();
    return BrowserHost.launch('software', false);
  }

  /** Unless `handleSIGINT` is false, Ctrl-C closes the browser and ends the process. */
  private static async launch(adapter: 'software' | 'hardware', handleSIGINT: boolean): Promise<BrowserHost> {
    const browser = await chromium.launch({ ...launchOptions(adapter), handleSIGINT });
    const host = new BrowserHost(browser, await browser.newPage(), await startServer());
    const { tab } = host;
    await tab.exposeFunction('showLoading', (loaded: number, pending: number) =>
      host.progress.showLoading(loaded, pending),
    );
    await tab.exposeFunction('showProgress', (fraction: number) => host.progress.showProgress(fraction));
    await tab.exposeFunction('showWarning', (message: string) => host.progress.showWarning(message));
    await tab.goto(host.server.url);
    return host;
  }

  private constructor(
    private readonly browser: Browser,
    private readonly tab: Tab,
    private readonly server: Server,
  ) {}

  async shoot(label: string, input: Input): Promise<Pixels> {
    const { width, height, base64 } = await this.run('shoot', label, input);
    return { width, height, data: Buffer.from(base64, 'base64') };
  }

  async build(label: string, input: Input): Promise<Uint8Array> {
    return Buffer.from((await this.run('build', label, input)).base64, 'base64');
  }

  async convert(label: string, input: Input, request: ConvertRequest): Promise<Uint8Array> {
    return Buffer.from((await this.run('convert', label, input, request)).base64, 'base64');
  }

  async turntable(label: string, input: Input, request: TurntableRequest): Promise<Uint8Array> {
    return Buffer.from((await this.run('turntable', label, input, request)).base64, 'base64');
  }

  profile(label: string, input: Input, request: ProfileRequest, signal: AbortSignal): Promise<ProfileResult> {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => void this.tab.evaluate('page.interrupt()').catch(() => {}));
    return this.run('profile', label, input, request);
  }

  async close(): Promise<void> {
    this.server.close();
    await this.browser.close();
  }

  private async run<Name extends TaskName>(
    name: Name,
    label: string,
    { scene, paths, lazyFiles }: Input,
    request?: Parameters<Page[Name]>[1],
  ): Promise<Success<Name>> {
    this.server.files = [];
    for (const path of paths.values()) this.server.files.push(await readBytes(path));
    this.progress = new TaskProgress(label);
    this.server.lazyFiles = [...lazyFiles.values()].flat();
    const listed = [...lazyFiles].flatMap(([name, files]) => files.map(({ path }) => ({ name, path })));
    const input: PageInput = { scene, fileNames: [...paths.keys()], lazyFiles: listed };
    const result = await this.tab.evaluate(
      (call) =>
        (globalThis as unknown as { page: Page }).page[call.name](call.input, call.request as never) as Promise<object>,
      { name: name as TaskName, input, request: request as unknown },
    );
    this.progress.end();
    if ('error' in result) throw new Error(String(result.error));
    return result as Success<Name>;
  }
}
