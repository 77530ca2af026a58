const STYLE = `
  :host { display: block; position: relative; aspect-ratio: 3 / 2; overflow: hidden; }
  :host([hidden]), [hidden] { display: none; }
  canvas, img { position: absolute; inset: 0; width: 100%; height: 100%; }
  canvas { cursor: grab; outline-offset: -2px; }
  canvas:active { cursor: grabbing; }
  img { object-fit: contain; }
  [part='message'] { position: absolute; inset: 50% 1em auto; margin: 0; translate: 0 -50%; text-align: center; overflow-wrap: anywhere; }
  img:not([hidden]) + p:not(:empty) { inset: auto 0 0; padding: 0.3em 0.6em; translate: none; background: #000b; color: #fff; font-size: small; }
  :host([study]) { container-type: inline-size; }
  :host([study]) canvas { width: calc(100% - 19rem); }
  @media (max-width: 36rem) { :host([study]) { aspect-ratio: 3 / 5; } }
  @container (max-width: 34rem) {
    :host([study]) canvas { width: 100%; height: 55%; }
    section.study { inset: 55% 8px auto; width: auto; max-height: calc(45% - 8px); }
  }
  :host(:not([loaded])) canvas { visibility: hidden; }
`;

/** Builds a canvas for the model, a poster that shows while it loads, and a line of text for errors. */
export function buildShadowTree(host: HTMLElement) {
  const [root, sheet] = [host.attachShadow({ mode: 'open' }), new CSSStyleSheet()];
  const [canvas, poster, message] = [
    document.createElement('canvas'),
    document.createElement('img'),
    document.createElement('p'),
  ];
  // A constructed style sheet is allowed under a Content Security Policy.
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  canvas.role = 'img';
  canvas.setAttribute('aria-description', 'A 3D model. The arrow keys turn it, and plus and minus zoom.');
  poster.loading = 'lazy';
  poster.part.add('poster');
  message.role = 'status';
  message.part.add('message');
  root.append(canvas, poster, message);
  return { canvas, poster, message };
}
