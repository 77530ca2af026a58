import type { Tiles } from 'voxelight/tiles';

/** People copy the address of a map's page as often as that of its tiles. */
export async function openPublishedMap(address: string): Promise<Tiles> {
  if (!URL.canParse(address, location.href)) throw new Error(`“${address}” is not a web address.`);
  const url = new URL(address, location.href);
  const isOfTiles = /\/tiles\/?$|\/map\.json$/.test(url.pathname);
  if (!isOfTiles) url.pathname = url.pathname.replace(/\/([^/]*\.html)?$|$/, '/tiles/');
  return (await import('voxelight/tiles')).openTiles(url);
}

/** What is typed as "maps.example.org/home" is meant as an address on the web, and not as a path on this site. */
export function withScheme(typed: string): string {
  return /^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/.test(typed) ? `https://${typed}` : typed;
}
