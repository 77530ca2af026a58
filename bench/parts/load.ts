import { checkSamePicture } from '../agreement.js';
import { loadTiles } from '../peers/three-material.js';
import { ThreePeer, type ThreeScene } from '../peers/three.js';
import { drawFrame, type Findings, LARGE, openRenderer, requestPlainDevice } from '../rig.js';
import { addLamps, fromAboveCorner, hills, newWorld } from '../scenes.js';
import { millisecondsOf, race } from '../timing.js';

const BATCH_SIDE = 64;

/** From dense voxels to the finished lit frame. Both sides have their shaders and textures ready, and nothing else. */
export async function load(): Promise<Findings> {
  const volume = addLamps(hills(256), 2000, true);
  const pose = fromAboveCorner(volume);
  const three = new ThreePeer(LARGE, await loadTiles());
  const device = await requestPlainDevice();
  const openEmpty = async () => {
    const { world, voxels } = newWorld();
    const renderer = await openRenderer(world, { device, chunksPerFrame: Infinity }, LARGE);
    await drawFrame(renderer, pose);
    await renderer.settled();
    return { world, voxels, renderer };
  };
  let ours = await openEmpty();
  let scene: ThreeScene | undefined;
  const timings = await race(
    {
      peer() {
        const building = millisecondsOf(() => (scene = three.build(volume, BATCH_SIDE)));
        three.frame(scene!, pose);
        return building;
      },
      async ours() {
        const writing = millisecondsOf(() =>
          ours.world.write({ min: [0, 0, 0], max: volume.size }, { palette: ours.voxels, indices: volume.cells }),
        );
        await ours.renderer.settled();
        await drawFrame(ours.renderer);
        return writing;
      },
    },
    5,
    2,
    async () => {
      if (scene) three.free(scene);
      ours.renderer.destroy();
      ours = await openEmpty();
    },
  );
  const picture = await ours.renderer.capture();
  three.frame(scene!, pose);
  const pictureDifference = checkSamePicture(picture, three.picture());
  ours.renderer.destroy();
  device.destroy();
  three.dispose();
  return {
    ratios: { loadToPicture: timings.peer.total / timings.ours.total },
    figures: {
      oursMs: timings.ours.total,
      oursWritingMs: timings.ours.mainThread,
      peerMs: timings.peer.total,
      peerLightAndMeshMs: timings.peer.mainThread,
      pictureDifference,
    },
  };
}
