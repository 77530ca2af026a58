import { buildPipeline, type Resources, Shader } from './shader.js';
import type { Variant } from './shader-source.js';

export const DEPTH_FORMAT = 'depth32float';
/** A quad's 32-bit number in two halves, as no 32-bit integer format can be multisampled. */
export const QUAD_ID_FORMAT = 'rg16uint';

/** What a render pipeline must know about the targets that it draws to. */
export interface TargetFormat {
  color: GPUTextureFormat;
  sampleCount: number;
}

/** A compiled render pipeline. Calling it sets the pipeline and its bind groups on a pass. */
export type DrawStage = (pass: GPURenderPassEncoder, resources: Resources) => void;

type EntryPoint = [file: string, entry: string];

interface DrawDefinition {
  /** Its bindings are group 0. */
  vertex: EntryPoint;
  /** Its bindings are group 1. */
  fragment: EntryPoint;
  cullMode?: GPUCullMode;
  depth: Omit<GPUDepthStencilState, 'format'>;
  blend?: GPUBlendState;
  /** Where it is not the picture's. Null draws depth alone. */
  colorFormat?: GPUTextureFormat | null;
}

/** For shaders that read the depth and quad buffers, whose types depend on multisampling. */
export function depthVariant({ sampleCount }: TargetFormat): Variant {
  const kind = sampleCount > 1 ? 'multisampled_2d' : '2d';
  return `alias DepthTexture = texture_depth_${kind}; alias IdTexture = texture_${kind}<u32>; const SAMPLE_COUNT = ${sampleCount}u;`;
}

/** Declares a render pipeline. Returns the function that compiles it. */
export function drawStage(definition: DrawDefinition): (device: GPUDevice, format: TargetFormat) => Promise<DrawStage> {
  const { vertex, fragment, cullMode, depth, blend, colorFormat } = definition;
  return async (device, format) => {
    const shaders = [
      Shader.get(device, vertex[0], GPUShaderStage.VERTEX, depthVariant(format)),
      Shader.get(device, fragment[0], GPUShaderStage.FRAGMENT, depthVariant(format)),
    ];
    const label = `${fragment.join('.')} ${format.color} ×${format.sampleCount}`;
    const pipeline = await buildPipeline(device, label, shaders, (base) =>
      device.createRenderPipelineAsync({
        ...base,
        vertex: { module: shaders[0].module, entryPoint: vertex[1] },
        fragment: {
          module: shaders[1].module,
          entryPoint: fragment[1],
          targets: colorFormat === null ? [] : [{ format: colorFormat ?? format.color, blend }],
        },
        primitive: { cullMode },
        depthStencil: { format: DEPTH_FORMAT, ...depth },
        multisample: { count: format.sampleCount },
      }),
    );
    const binders = shaders.map((shader) => shader.binder());
    return (pass, resources) => {
      pass.setPipeline(pipeline);
      binders.forEach((bind, group) => pass.setBindGroup(group, bind(resources)));
    };
  };
}
