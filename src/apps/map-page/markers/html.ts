// Markers hold text that players have typed. All of their HTML and all of their addresses pass through here.

import DOMPurify from 'dompurify';
import { element } from '../../ui/dom.js';

/** A style sheet or a form could pass for a part of the page. Inline styles stay, and CSS keeps them within their box. */
const RULES = {
  FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'dialog', 'audio', 'video'],
  FORBID_ATTR: ['popover', 'popovertarget', 'tabindex'],
  ALLOW_DATA_ATTR: false,
  SANITIZE_NAMED_PROPS: true,
  RETURN_DOM_FRAGMENT: true as const,
};

export function sanitized(html: string): HTMLElement {
  const content = DOMPurify.sanitize(html, RULES) ?? new DocumentFragment();
  for (const link of content.querySelectorAll('a')) {
    link.setAttribute('target', '_blank');
    link.setAttribute('rel', 'noopener noreferrer');
  }
  return element('div', { className: 'foreign' }, content);
}

/** Undefined unless the address is one of the web. */
export function webAddress(address: string | null | undefined, base: URL): string | undefined {
  if (!address) return undefined;
  try {
    const { protocol, href } = new URL(address, base);
    return protocol === 'http:' || protocol === 'https:' ? href : undefined;
  } catch {
    return undefined;
  }
}

export function imageAddress(address: string | null | undefined, base: URL): string | undefined {
  return address?.startsWith('data:image/') ? address : webAddress(address, base);
}
