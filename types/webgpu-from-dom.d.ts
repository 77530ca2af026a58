// From TypeScript 6 on, the DOM library has the WebGPU types, and @webgpu/types would declare them twice.
export {};
