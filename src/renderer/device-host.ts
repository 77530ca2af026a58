import { untilAborted } from '../base/abort.js';
import { messageOf, VoxelightError } from '../base/errors.js';
import { destroyWhenDone } from '../gpu/waits.js';
import { Engine, type EngineOptions } from './engine.js';
import type { Settings } from './frame/settings.js';

export interface HostListener {
  /** The settings that a new engine first draws with. */
  settings(): Settings;
  error(error: VoxelightError): void;
  /** The caller's device is lost. Returns whether a listener was told, and so may supply a new device. */
  needsDevice(error: VoxelightError): boolean;
  /** A pool is full. Returns whether a new engine may have enough room. */
  makesRoom(error: VoxelightError): boolean;
  restored(): void;
}

/** The renderer gives up after more rebuilds than this within the time below. */
const MAX_REBUILDS = 3;
const REBUILD_WINDOW_MILLISECONDS = 30_000;
/** After a real allocation fails, the budget becomes this fraction of the bytes that were allocated then. */
const BUDGET_SHARE = 0.7;
/**
 * A failed readback nearly always means a lost device, but the browser reports the loss later. We wait this long for
 * it.
 */
const LOSS_GRACE_MILLISECONDS = 1000;

/** Keeps a working `Engine`: it builds a new one when the device is lost or its memory runs out. */
export class DeviceHost {
  /** The engine that was built last. It works only while `isReady`. */
  engine!: Engine;
  /** Aborted, with the reason, when the host stops for good. */
  readonly lifetime = new AbortController();
  /** Aborted when the current engine stops working. */
  private engineLifetime = new AbortController();
  private wakers: (() => void)[] = [];
  private rebuildTimes: number[] = [];
  private isAwaitingDevice = false;
  private lossCount = 0;

  constructor(
    private readonly options: Omit<EngineOptions, 'report'>,
    /** Gives a new device after a loss. Undefined if the device is the caller's. */
    private readonly requestOwnDevice: (() => Promise<GPUDevice>) | undefined,
    private readonly listener: HostListener,
  ) {
    this.engineLifetime.abort();
  }

  get isReady(): boolean {
    return !this.engineLifetime.signal.aborted;
  }

  async build(device: GPUDevice): Promise<void> {
    const engineLifetime = new AbortController();
    const early: VoxelightError[] = [];
    const report = (error: VoxelightError): void => {
      if (this.engineLifetime !== engineLifetime) early.push(error);
      else if (!engineLifetime.signal.aborted) this.onError(error);
    };
    const engine = await Engine.create(device, { ...this.options, report }, this.listener.settings());
    if (this.lifetime.signal.aborted) return this.dispose(engine);
    this.engine = engine;
    this.engineLifetime = engineLifetime;
    // Errors from before `create` has returned wait for the caller to subscribe.
    if (early.length > 0) engine.gpu.later(new Promise((resolve) => setTimeout(resolve)), () => early.forEach(report));
    const onGpuError = ({ error }: GPUUncapturedErrorEvent): void => this.onGpuError(error);
    device.addEventListener('uncapturederror', onGpuError);
    // Dawn in Node ignores a listener's `signal`.
    engineLifetime.signal.addEventListener('abort', () => device.removeEventListener('uncapturederror', onGpuError));
    watchForLoss(device, engineLifetime.signal, (message) => this.onLoss(message));
  }

  /** Takes the caller's new device, after their last one was lost. */
  replaceDevice(device: GPUDevice): void {
    if (!this.isAwaitingDevice) {
      throw new VoxelightError(
        'invalid-argument',
        "setDevice is for after the 'devicelost' event, which has not come.",
      );
    }
    this.isAwaitingDevice = false;
    this.rebuild(() => device);
  }

  /** Builds a new engine on the same device. */
  restart(): void {
    const { device } = this.engine.gpu;
    this.rebuild(() => device);
  }

  /**
   * Runs some work on the engine. If the engine stops working meanwhile, the work is run again on the next engine. With
   * `onLoss`, a lost device rejects with that message instead.
   */
  async use<Result>(work: (engine: Engine) => Promise<Result>, onLoss?: string): Promise<Result> {
    for (const { lossCount } = this; ;) {
      if (onLoss && this.lossCount > lossCount) throw new VoxelightError('device-lost', onLoss);
      while (!this.isReady && !this.lifetime.signal.aborted) await new Promise<void>((wake) => this.wakers.push(wake));
      this.lifetime.signal.throwIfAborted();
      const { signal } = this.engineLifetime;
      try {
        const result = await untilAborted(work(this.engine), signal);
        if (!signal.aborted) return result as Result;
      } catch (cause) {
        if (cause instanceof DOMException) await untilAborted(delay(LOSS_GRACE_MILLISECONDS), signal);
        if (signal.aborted) continue;
        if (!(cause instanceof DOMException)) throw cause;
        throw new VoxelightError('gpu-error', `Reading from the GPU failed: ${cause.message}`, { cause });
      }
    }
  }

  end(reason: VoxelightError): void {
    if (this.lifetime.signal.aborted) return;
    this.lifetime.abort(reason);
    this.engineLifetime.abort();
    if (this.engine) this.dispose(this.engine);
    this.wake();
  }

  private onError(error: VoxelightError): void {
    if (error.code !== 'out-of-gpu-memory' || !this.listener.makesRoom(error)) return this.listener.error(error);
    // A full pool cannot take memory from the others, so there has to be a new engine with new pools.
    this.restart();
  }

  private onGpuError(error: GPUError): void {
    if (!(error instanceof GPUOutOfMemoryError)) {
      return this.listener.error(
        new VoxelightError('gpu-error', `WebGPU reported: ${error.message}`, { cause: error }),
      );
    }
    const { memory } = this.engine.gpu;
    this.options.memoryBudget = Math.min(memory.budgetBytes, memory.bytes().total) * BUDGET_SHARE;
    if (
      this.mayRebuild(
        new VoxelightError('out-of-gpu-memory', 'The GPU keeps running out of memory. Close other tabs, or draw less.'),
      )
    ) {
      this.restart();
    }
  }

  private onLoss(message: string): void {
    this.lossCount++;
    const lost = (remedy: string): VoxelightError =>
      new VoxelightError('device-lost', `The GPU device was lost (${message || 'no reason given'}). ${remedy}`);
    if (!this.mayRebuild(lost('That keeps happening, so drawing has stopped. Restart the browser.'))) return;
    if (this.requestOwnDevice) return this.rebuild(this.requestOwnDevice);
    this.engineLifetime.abort();
    this.isAwaitingDevice = true;
    if (!this.listener.needsDevice(lost('Give the renderer a new one with setDevice().'))) {
      this.fail(lost("It was the caller's own: listen for 'devicelost', and call setDevice()."));
    }
  }

  private mayRebuild(otherwise: VoxelightError): boolean {
    const now = performance.now();
    this.rebuildTimes = [...this.rebuildTimes.filter((time) => now - time < REBUILD_WINDOW_MILLISECONDS), now];
    if (this.rebuildTimes.length > MAX_REBUILDS) this.fail(otherwise);
    return !this.lifetime.signal.aborted;
  }

  private rebuild(getDevice: () => GPUDevice | Promise<GPUDevice>): void {
    const old = this.engine;
    this.engineLifetime.abort();
    const rebuilding = async (): Promise<void> => {
      // The old engine may be in the middle of an update, so it is freed after that.
      const device = await getDevice();
      old.destroy();
      await this.build(device);
      if (this.isReady) this.listener.restored();
      this.wake();
    };
    rebuilding().catch((cause: unknown) => {
      this.fail(
        new VoxelightError('device-lost', `The renderer could not start again: ${messageOf(cause)}`, { cause }),
      );
    });
  }

  private fail(error: VoxelightError): void {
    this.listener.error(error);
    this.end(error);
  }

  private dispose(engine: Engine): void {
    engine.destroy();
    if (this.requestOwnDevice) destroyWhenDone(engine.gpu.device);
  }

  private wake(): void {
    for (const wake of this.wakers.splice(0)) wake();
  }
}

const lossTargets = new WeakMap<GPUDevice, { target: EventTarget; message?: string }>();

/**
 * A callback on `device.lost` can never be removed, and would keep its renderer in memory. So there is one for each
 * device, and renderers listen to an event that it sends.
 */
function watchForLoss(device: GPUDevice, signal: AbortSignal, onLoss: (message: string) => void): void {
  const entry = lossTargets.get(device) ?? { target: new EventTarget() };
  entry.target.addEventListener('lost', () => onLoss(entry.message!), { signal });
  lossTargets.set(device, entry);
  announceLoss(device, entry);
}

function announceLoss(device: GPUDevice, entry: { target: EventTarget; message?: string }): void {
  void device.lost.then(({ message }) => {
    entry.message = message;
    entry.target.dispatchEvent(new Event('lost'));
  });
}

function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
