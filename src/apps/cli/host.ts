import type { Pixels } from 'voxelight';
import type { ConvertRequest } from './convert-task.js';
import type { Input } from './input.js';
import type { ProfileRequest, ProfileResult, TurntableRequest } from './tasks.js';

/** Runs the tasks of one command on one device, so that shaders are compiled once. `label` names an input in progress. */
export interface Host {
  shoot(label: string, input: Input): Promise<Pixels>;
  build(label: string, input: Input): Promise<Uint8Array>;
  convert(label: string, input: Input, request: ConvertRequest): Promise<Uint8Array>;
  /** Only a browser has a video encoder. */
  turntable?(label: string, input: Input, request: TurntableRequest): Promise<Uint8Array>;
  profile(label: string, input: Input, request: ProfileRequest, signal: AbortSignal): Promise<ProfileResult>;
  close(): Promise<void>;
}

/** A browser draws pictures on its software adapter, and uses a real GPU only for a profile. Dawn always prefers one. */
export async function openHost(noBrowser: boolean | undefined, purpose: 'pictures' | 'profile'): Promise<Host> {
  if (noBrowser) return (await import('./node-host.js')).NodeHost.open();
  return (await import('./browser-host.js')).BrowserHost.open(purpose);
}
