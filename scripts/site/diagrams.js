// Draws a guide's Mermaid diagrams in place of their text.

for (const code of document.querySelectorAll('code.mermaid'))
  code.parentElement.replaceWith(
    Object.assign(document.createElement('div'), { className: 'diagram', textContent: code.textContent }),
  );
mermaid.initialize({ startOnLoad: false, theme: 'neutral' });

// TypeDoc hides the page until its own script has run, and Mermaid cannot measure hidden text.
new ResizeObserver(([{ contentRect }], observer) => {
  if (contentRect.width === 0) return;
  observer.disconnect();
  void mermaid.run({ querySelector: '.diagram' });
}).observe(document.body);
