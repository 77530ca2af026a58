// What each of the renderer's stages does. docs/profiling.md lists the same, and a test holds the two together.

import type { Settings } from '../renderer/frame/settings.js';
import type { FrameRecord, PassRecord } from './records.js';

/** In the order of a frame. */
export const GROUPS = [
  'Edits',
  'Meshing',
  'Lighting',
  'Shadows and maps',
  'Culling',
  'Visibility',
  'Bounce light',
  'Shading',
  'Transparency',
  'Post-processing',
  'Your passes',
] as const;
export type Group = (typeof GROUPS)[number];

/** The things that a stage's cost grows with, and how many of them one of its frames had. */
export const MEASURES = {
  masked: { unit: 'chunk', countOf: (frame) => frame.chunksMasked },
  meshed: { unit: 'chunk', countOf: (frame) => frame.chunksMeshed },
  lit: { unit: 'chunk', countOf: (frame) => frame.chunksLit },
  resident: { unit: 'quad', countOf: (frame) => frame.residentQuads },
  props: { unit: 'prop', countOf: (frame) => frame.props },
  screen: { unit: 'pixel', countOf: ({ size: [width, height] }) => width * height },
  drawn: { unit: 'quad', countOf: (_, { quads }) => quads },
  covered: { unit: 'pixel', countOf: (_, { pixels }) => pixels },
  invocations: { unit: 'invocation', countOf: (_, { invocations }) => invocations },
  workgroups: { unit: 'workgroup', countOf: (_, { workgroups }) => workgroups },
  vertices: { unit: 'vertex', countOf: (_, { invocations }) => invocations },
} satisfies Record<string, { unit: string; countOf: (frame: FrameRecord, work: PassRecord) => number }>;

export type Setting = keyof Settings | 'antialias';
type Row = [measure: keyof typeof MEASURES, setting: Setting | null, summary: string];

const ROWS: Partial<Record<Group, Record<string, Row>>> = {
  Edits: {
    'apply-rule': ['invocations', null, 'Runs a step of the code of `editOnGpu`'],
    'list-changes': ['invocations', null, 'Lists the cells that it has changed'],
  },
  Meshing: {
    'build-masks': ['masked', 'detailDistance', 'Marks the opaque cells of each uploaded chunk'],
    'cull-faces': ['meshed', 'detailDistance', 'Finds the visible faces, 32 at a time'],
    'cover-faces': ['meshed', 'detailDistance', 'Removes the faces that shapes hide'],
    'transpose-faces': ['meshed', 'detailDistance', 'Transposes the faces towards ±x for merging'],
    'count-quads': ['meshed', 'detailDistance', 'Counts the greedy quads of each slice'],
    'shape-faces': ['meshed', 'detailDistance', 'Counts and emits the faces of shapes and liquids'],
    'shape-rows': ['meshed', 'detailDistance', "Sums the shapes' faces, and places each row's"],
    'reserve-pages': ['meshed', 'detailDistance', 'Reserves pages of 32 quads from the pool'],
    'emit-quads': ['meshed', 'detailDistance', 'Merges the faces, and writes the quads'],
    'link-pages': ['meshed', 'detailDistance', "Swaps a chunk's new pages for its old ones"],
  },
  Lighting: {
    'seed-light': ['lit', 'detailDistance', 'Starts the flood fill from the sky and the lamps'],
    'spread-light': ['lit', 'detailDistance', 'Spreads light by one cell for each level'],
    'store-light': ['lit', 'detailDistance', 'Turns the flood fill into levels'],
    'pack-lamps': ['invocations', 'detailDistance', 'Packs lamp light at rest, and unpacks it for an edit'],
    'fill-volume': ['invocations', null, "Copies voxels and light into a volume's 3D texture"],
    'flatten-volume': ['invocations', null, "Copies voxels and light into a volume's 2D texture"],
  },
  'Shadows and maps': {
    'cull-casters': ['invocations', 'shadows', "Lists the quads that fall on a shadow map's changed tiles"],
    'cull-casting-props': ['props', 'shadows', 'Lists the props that fall on those tiles'],
    'draw-shadows': ['drawn', 'shadows', 'Draws the changed tiles of the shadow maps'],
    'cloud-shadows': ['covered', 'cloudShadows', "Draws the map of the clouds' shadows"],
    'draw-lamp-map': ['covered', 'farLamps', "Draws the far rings' lamps into a map of light"],
  },
  Culling: {
    'order-pages': ['resident', 'detailDistance', 'Sorts the pages from near to far'],
    'cull-pages': ['resident', 'detailDistance', 'Tests each page against the frustum, its facing and the Hi-Z'],
    'cull-quads': [
      'invocations',
      'detailDistance',
      'Tests each cutout and translucent quad, and finds the solid foliage',
    ],
    'find-layers': ['invocations', 'detailDistance', 'Finds the tiles in which translucent quads may overlap'],
    'small-quads': ['invocations', 'antialias', 'Drops the quads that cover no sample'],
    'list-draws': ['resident', 'detailDistance', 'Compacts the selected quads into indirect draws'],
    'prefix-sum': ['resident', 'detailDistance', 'Scans the counts of the sort and of the compaction'],
    'build-hi-z': ['screen', 'occlusionCulling', 'Builds the depth pyramid for occlusion culling'],
    'cull-props': ['props', 'occlusionCulling', 'Tests each prop against the frustum and the Hi-Z'],
  },
  Visibility: {
    'share-depth': ['covered', null, 'Copies depth from and to your own depth texture'],
    'software-raster': ['invocations', 'softwareRaster', 'Rasterises the opaque quads of up to 24 pixels'],
    'draw-solid': ['drawn', 'detailDistance', 'Draws the other opaque and cutout quads into the visibility buffer'],
    'trace-props': ['props', 'pixelRatio', 'Ray-marches the props into the visibility buffer'],
  },
  'Bounce light': {
    'build-bricks': ['invocations', 'bounceLight', 'Marks the empty bricks of the chunks that rays can meet'],
    'request-patches': ['invocations', 'bounceLight', 'Asks for the patches that some of the pixels show'],
    'admit-patches': ['invocations', 'bounceLight', 'Gives slots to new patches'],
    'update-patches': ['invocations', 'bounceLight', 'Lists the patches that need rays'],
    'trace-bounce': ['invocations', 'bounceLight', "Traces the listed patches' rays"],
    'gather-patches': ['invocations', 'bounceLight', "Blends the rays' light into their patches"],
    'filter-patches': ['invocations', 'bounceLight', 'Smooths the noise between patches that touch'],
    'publish-patches': ['invocations', 'bounceLight', "Writes the light at the patches' corners, for shading"],
  },
  Shading: {
    'light-shafts': ['invocations', 'lightShafts', 'Lights the air, in a volume that fills the frustum'],
    'shade-solid': ['screen', 'pixelRatio', 'Shades each pixel once, and draws the sky'],
    'draw-relief': ['screen', 'relief', 'Shades the slopes of a landscape that is seen from above'],
    'draw-props': ['props', 'pixelRatio', "Shades the props' pixels"],
    'draw-ground': ['screen', 'ground', 'Draws the floor that shows only shadows'],
    'draw-sea': ['screen', 'seaBeyond', 'Draws the sea around a finite world'],
    'draw-lamp-glows': ['vertices', 'farLamps', "Draws the glow of the far rings' lamps"],
    'debug-view': ['drawn', 'debugView', 'Adds up the layers of the overdraw view'],
  },
  Transparency: {
    reflections: ['invocations', 'reflections', 'Copies the solid colour that water reflects and refracts'],
    'clear-k-buffer': ['screen', 'pixelRatio', 'Empties the k-buffer where translucent quads may overlap'],
    'sort-translucent': ['drawn', 'pixelRatio', 'Inserts the fragments there into the k-buffer'],
    'draw-translucent': ['drawn', 'pixelRatio', 'Shades and blends translucent fragments, with any reflections'],
  },
  'Post-processing': {
    'ring-fade': ['covered', 'ringFade', 'Fades the far land in from its old rings'],
    'auto-exposure': ['workgroups', 'autoExposure', 'Meters the picture, and adapts the exposure'],
    bloom: ['screen', 'bloom', 'Blurs the light that is brighter than white'],
    'tone-map': ['screen', 'pixelRatio', "Turns linear light into the picture's colours"],
    'temporal-antialias': ['screen', 'temporalAntialias', 'Tone-maps, and blends the frame into its history'],
    'draw-outlines': ['vertices', null, 'Draws the lines of `addOutline`'],
    resolve: ['covered', 'antialias', 'Averages the samples of multisampling'],
  },
};

export interface StageInfo {
  group: Group;
  measure: keyof typeof MEASURES;
  /** The setting that does most to change the stage's cost. */
  setting: Setting | null;
  summary: string;
}

export const STAGES = new Map(
  GROUPS.flatMap((group) =>
    Object.entries(ROWS[group] ?? {}).map(([name, [measure, setting, summary]]): [string, StageInfo] => [
      name,
      { group, measure, setting, summary },
    ]),
  ),
);

/** A stage that the table lacks is one of the caller's. */
export function stageInfoOf(name: string, kind?: PassRecord['kind']): StageInfo {
  const measure = kind === 'render' ? 'vertices' : 'workgroups';
  return STAGES.get(name) ?? { group: 'Your passes', measure, setting: null, summary: 'A pass from `addPass`' };
}

/** A caller's pass never shares a row with one of the renderer's stages. */
export function rowNameOfHook(name: string): string {
  return STAGES.has(name) ? `${name} (yours)` : name;
}
