// This module carries the decoder, so it is imported only by a file that needs it.

import type { Decoder, DecoderModule, Mesh } from 'draco3dgltf';
import wasmUri from 'draco3dgltf/draco_decoder_gltf.wasm?url&inline';
import createDecoderModule from 'draco3dgltf/draco_decoder_gltf_nodejs.js';
import type { ArrayType, Elements } from './data.js';
import { damaged } from './errors.js';
import { readUri } from './uris.js';

export interface DracoMesh {
  corners: Uint32Array;
  /** The attribute with a Draco id, in its stored type: integers stay integers. */
  attribute(id: number, ArrayType: ArrayType): Omit<Elements, 'isNormalized'>;
}

let loading: Promise<DecoderModule> | undefined;

/** Decodes a mesh, and frees the decoder's copy of it once `use` has returned. */
export async function withDracoMesh<Result>(
  bytes: Uint8Array,
  reserve: (numberCount: number) => void,
  use: (mesh: DracoMesh) => Result,
): Promise<Result> {
  loading ??= readUri(wasmUri, {}).then((wasmBinary) => createDecoderModule({ wasmBinary }));
  const draco = await loading;
  const [decoder, buffer, mesh] = [new draco.Decoder(), new draco.DecoderBuffer(), new draco.Mesh()];
  try {
    buffer.Init(new Int8Array(bytes), bytes.length);
    const status = decoder.DecodeBufferToMesh(buffer, mesh);
    if (!status.ok()) throw damaged(`its Draco data does not decode (${status.error_msg()})`);
    return use(wrap(draco, decoder, mesh, reserve));
  } finally {
    for (const object of [mesh, buffer, decoder]) draco.destroy(object);
  }
}

function wrap(draco: DecoderModule, decoder: Decoder, mesh: Mesh, reserve: (numberCount: number) => void): DracoMesh {
  /** `write` puts 32-bit numbers at an address in the decoder's memory. */
  const copyOut = (count: number, write: (address: number, byteLength: number) => void): ArrayBuffer => {
    reserve(count);
    const address = draco._malloc(count * 4);
    write(address, count * 4);
    const copy = draco.HEAPU8.slice(address, address + count * 4);
    draco._free(address);
    return copy.buffer;
  };
  return {
    corners: new Uint32Array(
      copyOut(mesh.num_faces() * 3, (address, byteLength) =>
        decoder.GetTrianglesUInt32Array(mesh, byteLength, address),
      ),
    ),
    attribute(id, ArrayType) {
      const attribute = decoder.GetAttributeByUniqueId(mesh, id);
      const [count, width] = [mesh.num_points(), attribute.num_components()];
      if (!(width >= 1 && width <= 16)) throw damaged('its Draco data lacks an attribute');
      const isFloat = ArrayType === Float32Array;
      const words = copyOut(count * width, (address, byteLength) =>
        decoder.GetAttributeDataArrayForAllPoints(
          mesh,
          attribute,
          isFloat ? draco.DT_FLOAT32 : draco.DT_INT32,
          byteLength,
          address,
        ),
      );
      const values = new ArrayType(count * width);
      values.set(isFloat ? new Float32Array(words) : new Int32Array(words));
      return { values, width, count };
    },
  };
}
