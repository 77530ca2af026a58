import { VoxelightViewer } from './element.js';

export { VoxelightViewer };

declare global {
  interface HTMLElementTagNameMap {
    'voxelight-viewer': VoxelightViewer;
  }
}

// A server that renders the page has no custom elements, and a page may load this module from two places.
if (globalThis.customElements && !customElements.get('voxelight-viewer')) {
  customElements.define('voxelight-viewer', VoxelightViewer);
}
