declare module 'draco3dgltf/draco_decoder_gltf_nodejs.js' {
  export { createDecoderModule as default } from 'draco3dgltf';
}

declare module '*?url&inline' {
  /** The file, as a data URI. */
  const uri: string;
  export default uri;
}
