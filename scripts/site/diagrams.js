// Draws a guide's Mermaid diagrams in place of their text.

for (const code of document.querySelectorAll('code.mermaid'))
  code.parentElement.replaceWith(
    Object.assign(document.createElement('div'), { className: 'diagram', textContent: code.textContent }),
  );
mermaid.initialize({ startOnLoad: false, theme: 'neutral' });
void mermaid.run({ querySelector: '.diagram' });
