// Before TypeScript 6, the DOM library has no WebGPU types. package.json's "imports" picks this file there.
/// <reference types="@webgpu/types" />
export {};
