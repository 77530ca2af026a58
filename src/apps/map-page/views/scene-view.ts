import type { Renderer, Vec3 } from 'voxelight';
import type { TilesView } from 'voxelight/tiles';
import { vec3d } from 'wgpu-matrix';
import type { Figure } from '../../../maps/live/markers.js';
import { type Address, describeCamera } from '../../ui/address.js';
import { Cameras, type Mode } from '../../ui/cameras.js';
import { byId } from '../../ui/dom.js';
import { goTo } from '../../ui/go-to.js';
import { ceilingOf, pointAlong } from '../../ui/ground.js';
import type { Place } from '../../ui/place.js';
import { FigurePass } from './figure-pass.js';
import type { Focus, MapView, Projector } from './view.js';

/** The direction in which a camera that comes from the flat map looks at its middle. */
const NORTHWARDS: Vec3 = [0, -Math.SQRT1_2, -Math.SQRT1_2];

/** The map in 3D. */
export class SceneView implements MapView {
  readonly element = byId<HTMLElement>('view');
  readonly cameras: Cameras;
  private readonly figures: FigurePass;

  constructor(
    readonly renderer: Renderer,
    opening: TilesView,
    address: Address,
    onMove: () => void,
  ) {
    this.cameras = new Cameras(renderer, new AbortController().signal);
    this.cameras.openingView = opening;
    this.cameras.start(opening, address);
    this.figures = new FigurePass(renderer);
    // Pins move in the frame in which the picture does.
    let drawnPose = '';
    const follow = (): void => {
      const pose = `${describeCamera(renderer.camera)} ${innerWidth} ${innerHeight}`;
      if (pose !== drawnPose) onMove();
      drawnPose = pose;
    };
    renderer.addPass(follow, { name: 'pins' });
  }

  get focus(): Focus {
    const [{ position, direction }, { focusDistance }] = [this.renderer.camera, this.cameras];
    return { center: pointAlong(position, direction, focusDistance), span: focusDistance * this.spanPerDistance };
  }

  get northAngle(): number {
    const { right } = this.axes;
    return -Math.atan2(right[2], right[0]);
  }

  get ceiling(): number | undefined {
    return ceilingOf(this.renderer);
  }

  get link(): MapView['link'] {
    return { mode: this.cameras.mode, camera: describeCamera(this.renderer.camera), at: null, span: null, view: null };
  }

  show({ center, span }: Focus, mode: Mode): void {
    const direction = mode === 'map' ? [0, -1, -1e-3] : NORTHWARDS;
    const eye = pointAlong(center, direction, -span / this.spanPerDistance);
    const view = { eye, target: center };
    const isFromAbove = mode === 'map' || mode === 'walk';
    this.cameras.start(view, isFromAbove ? { mode: 'map', camera: { eye, direction } } : { mode });
    // Leaving the map camera sets a walker down on the ground.
    if (mode === 'walk') this.cameras.use(mode, center);
  }

  projector(): Projector {
    const { position: eye, direction: ahead } = this.renderer.camera;
    const { right, up } = this.axes;
    const [focalLength, middleX, middleY] = [innerHeight / this.spanPerDistance, innerWidth / 2, innerHeight / 2];
    return (point) => {
      const [x, y, z] = [point[0] - eye[0], point[1] - eye[1], point[2] - eye[2]];
      const depth = x * ahead[0] + y * ahead[1] + z * ahead[2];
      if (depth <= 0) return undefined;
      return {
        x: middleX + ((x * right[0] + y * right[1] + z * right[2]) * focalLength) / depth,
        y: middleY - ((x * up[0] + y * up[1] + z * up[2]) * focalLength) / depth,
        distance: Math.sqrt(x * x + y * y + z * z),
      };
    };
  }

  rayAt(x: number, y: number): ReturnType<MapView['rayAt']> {
    return this.renderer.camera.rayAt(x / innerWidth, y / innerHeight, innerWidth / innerHeight);
  }

  goTo(place: Place): Promise<void> {
    return goTo(place, this.renderer, this.cameras);
  }

  centerOn(point: Vec3): void {
    const { cameras, renderer } = this;
    if (cameras.mode === 'walk' || cameras.mode === 'fly') cameras.use('orbit');
    const { position, direction } = renderer.camera;
    const distance = cameras.mode === 'map' ? Math.max(1, position[1] - point[1]) : cameras.focusDistance;
    renderer.camera.lookAt(pointAlong(point, direction, -distance), point);
  }

  /** Turns about the middle of the view, or for a walker and a flyer on the spot. */
  faceNorth(): void {
    const { cameras, renderer } = this;
    const { position, direction } = renderer.camera;
    const north = [0, direction[1], -Math.max(1e-3, Math.hypot(direction[0], direction[2]))];
    const distance = cameras.mode === 'orbit' ? cameras.focusDistance : 0;
    const eye = pointAlong(pointAlong(position, direction, distance), north, -distance);
    renderer.camera.lookAt(eye, pointAlong(eye, north, 1024));
  }

  showFigures(figures: Figure[]): void {
    this.figures.show(figures);
  }

  private get spanPerDistance(): number {
    return 2 * Math.tan((this.renderer.camera.fov * Math.PI) / 360);
  }

  /** The world's directions towards the right and the top of the screen. */
  private get axes(): Record<'right' | 'up', ArrayLike<number>> {
    const { camera } = this.renderer;
    const right = vec3d.normalize(vec3d.subtract(camera.directionAt(1, 0.5, 1), camera.directionAt(0, 0.5, 1)));
    return { right, up: vec3d.cross(right, [...camera.direction]) };
  }
}
