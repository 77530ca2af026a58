// A page's words in the visitor's language. English is the key, and stands in for whatever a table lacks.

let translations = new Map<string, string>();

/** Each row of `table` has one text for each of `languages`. The address's `lang` goes before the browser's wishes. */
export function useLanguage(languages: string[], table: Record<string, string[]>): void {
  const wishes = [new URLSearchParams(location.search).get('lang') ?? '', ...navigator.languages];
  const language = wishes
    .map((tag) => tag.toLowerCase().split('-')[0])
    .find((code) => ['en', ...languages].includes(code));
  const column = languages.indexOf(language!);
  if (column < 0) return;
  translations = new Map(Object.entries(table).map(([english, row]) => [english, row[column]]));
  document.documentElement.lang = language!;
  translateMarkup();
}

export function say(english: string): string {
  return translations.get(english) ?? english;
}

/** Call it before the page holds any text of users. */
function translateMarkup(): void {
  for (const element of document.querySelectorAll('title, body *')) {
    for (const name of ['aria-label', 'title', 'placeholder'])
      if (element.hasAttribute(name)) element.setAttribute(name, say(element.getAttribute(name)!));
    for (const node of element.childNodes) {
      const english = node.nodeType === Node.TEXT_NODE && node.textContent!.trim();
      if (english && translations.has(english)) node.textContent = say(english);
    }
  }
}
