// A video in which the camera goes once around something. The browser encodes it.

import type { Box, Pixels, Renderer, Vec3 } from 'voxelight';
import { middleOf } from './bounds.js';
import type { VideoFormat } from './formats.js';

export interface TurntableOptions {
  format: VideoFormat;
  frameCount: number;
  /** A box that stays whole in the picture. Without one, the camera keeps its distance from what it looks at. */
  around?: Box | null | undefined;
  /** Takes one picture of the renderer's view, and reports how far it is. */
  take: (onProgress: (fraction: number) => void) => Promise<Pixels>;
  onProgress: (fraction: number) => void;
  signal: AbortSignal;
}

export const FRAMES_PER_SECOND = 30;
const CODECS = { webm: ['vp9', 'vp8', 'av1'], mp4: ['avc', 'vp9', 'av1'] } as const;
/** Sharp edges and texels need more than film does. */
const BITS_PER_PIXEL = 0.4;
/** A camera that looks at the sky goes around a point this many blocks ahead. */
const USUAL_DISTANCE = 48;
const FITTED_SIDES = 16;

/** The last frame leads into the first, so the video loops. The camera is put back afterwards. */
export async function recordTurntable(renderer: Renderer, options: TurntableOptions): Promise<Uint8Array<ArrayBuffer>> {
  const { format, frameCount, take, onProgress, signal } = options;
  const { camera } = renderer;
  const [position, direction, { orthographicHeight }] = [[...camera.position], [...camera.direction], camera];
  let video: Awaited<ReturnType<typeof startVideo>> | undefined;
  try {
    const { pivot, offset } = orbitOf(renderer, options.around);
    for (let frame = 0; frame < frameCount; frame++) {
      signal.throwIfAborted();
      const turned = turnedAboutY(offset, frame / frameCount);
      camera.lookAt(
        pivot.map((value, axis) => value + turned[axis]),
        pivot,
      );
      await renderer.settled();
      const picture = await take((fraction) => onProgress((frame + fraction) / frameCount));
      video ??= await startVideo(format, picture);
      await video.add(picture, frame);
      onProgress((frame + 1) / frameCount);
    }
    return await video!.finish();
  } catch (error) {
    await video?.cancel();
    throw error;
  } finally {
    camera.orthographicHeight = orthographicHeight;
    camera.lookAt(
      position,
      position.map((value, axis) => value + direction[axis]),
    );
  }
}

function turnedAboutY([x, y, z]: readonly number[], turns: number): Vec3 {
  const [sine, cosine] = [Math.sin(turns * 2 * Math.PI), Math.cos(turns * 2 * Math.PI)];
  return [x * cosine + z * sine, y, z * cosine - x * sine];
}

/** The point that the camera goes around, and where it starts from there. */
function orbitOf(
  { camera, world, canvas }: Renderer,
  box: Box | null | undefined,
): { pivot: number[]; offset: number[] } {
  const back = camera.direction.map((part) => -part);
  if (!box) {
    const distance = world.raycast(camera.position, camera.direction)?.distance || USUAL_DISTANCE;
    return {
      pivot: camera.position.map((value, axis) => value - back[axis] * distance),
      offset: back.map((part) => part * distance),
    };
  }
  const pivot = middleOf(box);
  let [distance, height] = [0, 0];
  for (let side = 0; side < FITTED_SIDES; side++) {
    camera.frame(box, canvas!.width / canvas!.height, turnedAboutY(back, side / FITTED_SIDES));
    distance = Math.max(distance, Math.hypot(...pivot.map((value, axis) => value - camera.position[axis])));
    height = Math.max(height, camera.orthographicHeight ?? 0);
  }
  if (height > 0) camera.orthographicHeight = height;
  return { pivot, offset: back.map((part) => part * distance) };
}

/** Codecs want even sides, so an odd last row or column is left out. WebM keeps a clear background. */
async function startVideo(format: VideoFormat, first: Pixels) {
  const media = await import('mediabunny');
  const [width, height] = [first.width & ~1, first.height & ~1];
  const bitrate = Math.ceil(width * height * FRAMES_PER_SECOND * BITS_PER_PIXEL);
  const codec =
    width * height > 0 && (await media.getFirstEncodableVideoCodec([...CODECS[format]], { width, height, bitrate }));
  if (!codec) throw new Error(`This browser cannot encode a .${format} video of ${first.width} × ${first.height}.`);
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d')!;
  const isClear = format === 'webm' && first.data.some((value, at) => at % 4 === 3 && value < 255);
  const source = new media.CanvasSource(canvas, { codec, bitrate, alpha: isClear ? 'keep' : 'discard' });
  const output = new media.Output({
    format: format === 'webm' ? new media.WebMOutputFormat() : new media.Mp4OutputFormat(),
    target: new media.BufferTarget(),
  });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  await output.start();
  return {
    add({ data, width: fullWidth }: Pixels, frame: number): Promise<void> {
      context.putImageData(new ImageData(new Uint8ClampedArray(data), fullWidth), 0, 0);
      return source.add(frame / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND);
    },
    async finish(): Promise<Uint8Array<ArrayBuffer>> {
      await output.finalize();
      return new Uint8Array(output.target.buffer!);
    },
    cancel: () => output.cancel(),
  };
}
