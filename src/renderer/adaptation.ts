import type { Settings } from './frame/settings.js';
import { Governor } from './governor.js';
import { RasterTrial } from './raster-trial.js';
import { BUILDING_UP, type BuildingUp } from './settings.js';

/** Chooses what a frame goes without: what 'auto' has given up, and what builds up over frames that may never come. */
export class Adaptation {
  /** These two are only for 'auto' on a real GPU. */
  private readonly governor: Governor | undefined;
  private readonly rasterTrial: RasterTrial | undefined;
  /** The number of calls under way that need the quality's full detail. */
  private exactCalls = 0;
  /** The effects that build up over frames which the caller has set, and not just left to the quality. */
  private readonly askedFor = new Set<BuildingUp>();

  constructor(readonly isOn: boolean) {
    this.governor = isOn ? new Governor() : undefined;
    this.rasterTrial = isOn ? new RasterTrial() : undefined;
  }

  get scale(): number {
    return this.governor?.scale ?? 1;
  }

  get isSuspended(): boolean {
    return this.exactCalls > 0;
  }

  get keepsBounceLight(): boolean {
    return this.askedFor.has('bounceLight') || (this.governor?.hasBounceLight ?? true);
  }

  noteAsked(changes: Partial<Settings>): void {
    for (const name of BUILDING_UP) if (changes[name] !== undefined) this.askedFor.add(name);
  }

  /** `isAlone` is for a frame of `render()`, whose caller may never draw another. */
  limit(settings: Settings, isAlone: boolean): Settings {
    const limited = { ...settings, bounceLight: settings.bounceLight && this.keepsBounceLight };
    for (const name of BUILDING_UP) limited[name] &&= !isAlone || this.askedFor.has(name);
    return limited;
  }

  /** Whether the next frame on trial uses the software rasteriser. */
  nextRasterizer(): boolean | undefined {
    return this.rasterTrial?.next();
  }

  /** `triedSoftware` is the trial's choice of rasteriser, if the frame followed that. */
  noteFrame(milliseconds: number, triedSoftware: boolean | undefined): void {
    if (this.isSuspended) return;
    this.governor?.noteFrame(milliseconds);
    if (triedSoftware !== undefined) this.rasterTrial?.noteFrame(triedSoftware, milliseconds);
  }

  reset(): void {
    this.governor?.reset();
  }

  /** Goes back to full quality, and stays there while some work runs. */
  suspendFor<Result>(work: () => Promise<Result>): Promise<Result> {
    this.reset();
    this.exactCalls++;
    return work().finally(() => this.exactCalls--);
  }
}
