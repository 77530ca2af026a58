import type { Plugin } from 'vite';

/** Makes one HTML file of a page, its script, its style sheet and the licences of the packages in it. */
export function singlePage(fileName: string): Plugin {
  return {
    name: 'single-page',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const take = (ending: string): string => {
          const [name, ...others] = Object.keys(bundle).filter((other) => other.endsWith(ending));
          if (others.length > 0) throw new Error(`The page has several ${ending} files.`);
          const file = bundle[name];
          delete bundle[name];
          return file.type === 'chunk' ? file.code : String(file.source);
        };
        // Inside a script element, `</script` and `<!--` would change how the rest is parsed.
        const script = take('.js').replace(/<(?=\/script|!--)/gi, '\\x3c');
        const style = take('.css');
        const licenses = take('THIRD-PARTY-LICENSES.md').replaceAll('--', '- -');
        const page = take('.html')
          .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
          .replace(/<script[^>]*><\/script>/, () => `<script type="module">${script}</script>`);
        this.emitFile({ type: 'asset', fileName, source: `${page}<!--\n${licenses}\n-->\n` });
      },
    },
  };
}
