import type { Pixels } from 'voxelight';
import { createCanvas, createDevice } from 'voxelight/node';
import { type ConvertRequest, convertScene } from './convert-task.js';
import type { Host } from './host.js';
import { filesOnDisk, type Input } from './input.js';
import { TaskProgress } from './task-progress.js';
import { build, profile, type ProfileRequest, type ProfileResult, shoot, type Workplace } from './tasks.js';

/** Runs the tasks in this process, on Dawn. */
export class NodeHost implements Host {
  private isLost = false;

  static async open(): Promise<NodeHost> {
    return new NodeHost(await createDevice());
  }

  private constructor(private device: GPUDevice) {
    this.watchDevice();
  }

  shoot(label: string, input: Input): Promise<Pixels> {
    return this.run(label, input, shoot);
  }

  build(label: string, input: Input): Promise<Uint8Array> {
    return this.run(label, input, build);
  }

  convert(label: string, input: Input, request: ConvertRequest): Promise<Uint8Array> {
    return this.run(label, input, (place) => convertScene(place, request));
  }

  profile(label: string, input: Input, request: ProfileRequest, signal: AbortSignal): Promise<ProfileResult> {
    return this.run(label, input, (place) => profile({ ...place, signal }, request));
  }

  async close(): Promise<void> {
    await this.device.queue.onSubmittedWorkDone().catch(() => {});
    this.device.destroy();
  }

  private watchDevice(): void {
    this.isLost = false;
    void this.device.lost.then(() => (this.isLost = true));
  }

  private async run<Result>(label: string, input: Input, task: (place: Workplace) => Promise<Result>): Promise<Result> {
    // An input that lost the device does not fail those after it.
    if (this.isLost) {
      this.device = await createDevice();
      this.watchDevice();
    }
    const progress = new TaskProgress(label);
    return task({
      scene: input.scene,
      files: {
        ...filesOnDisk(input),
        onWarning: (message) => progress.showWarning(message),
      },
      device: this.device,
      createCanvas,
      showLoading: (loaded, pending) => progress.showLoading(loaded, pending),
      showProgress: (fraction) => progress.showProgress(fraction),
      signal: new AbortController().signal,
    }).finally(() => progress.end());
  }
}
