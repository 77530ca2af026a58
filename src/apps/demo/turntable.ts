import type { Box } from 'voxelight';
import { recordTurntable } from '../builds/turntable.js';
import { download } from '../ui/dom.js';
import { tell } from '../ui/messages.js';
import type { Session } from './session.js';

/** A software adapter gets a shorter and smaller video. */
const EFFORTS = {
  software: { frameCount: 48, width: 480, samples: 4 },
  hardware: { frameCount: 180, width: 1920, samples: 48 },
};

let isRecording = false;

export async function saveTurntable(
  { renderer, name, signal: whileOpen }: Session,
  around: Box | undefined,
  isTraced: boolean,
): Promise<void> {
  if (isRecording) return;
  const { frameCount, width, samples } = EFFORTS[renderer.quality === 'low' ? 'software' : 'hardware'];
  const cancelling = new AbortController();
  const signal = AbortSignal.any([cancelling.signal, whileOpen]);
  const message = tell('Recording the turntable…', { Cancel: () => cancelling.abort() });
  const { pixelRatio } = renderer.settings;
  isRecording = true;
  // The controls would move the camera back in each frame.
  renderer.stop();
  renderer.configure({ pixelRatio: Math.min(devicePixelRatio, width / innerWidth) });
  try {
    const video = await recordTurntable(renderer, {
      format: 'mp4',
      frameCount,
      around,
      take: async (onProgress) =>
        isTraced
          ? (await import('voxelight/photo')).pathTrace(renderer, { samples, signal, onProgress })
          : renderer.capture(),
      onProgress: (fraction) => message.update(`Recording the turntable… ${Math.floor(fraction * 100)}%`),
      signal,
    });
    download(video, `${name}.mp4`);
  } finally {
    isRecording = false;
    message.close();
    if (!whileOpen.aborted) {
      renderer.configure({ pixelRatio });
      renderer.start();
    }
  }
}
