// The site's front page, gallery, guides and reference. Building the site has checked its links.

import { readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { EXAMPLES } from '../../scripts/site/gallery.js';
import { findBrokenLinks } from '../../scripts/site/links.js';
import { codeBlocks } from '../support/code-blocks.js';
import { writeFiles } from '../support/maps.js';
import { test } from './site.js';

test('the front page leads to each example, which runs beside its source', async ({ page }) => {
  expect(
    Object.keys(EXAMPLES)
      .map((name) => `${name}.html`)
      .sort(),
  ).toEqual(readdirSync('examples'));
  await page.setViewportSize({ width: 390, height: 700 });
  await page.goto('./docs/');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(390);
  await page.locator('.actions').getByText('Examples').click();
  await expect(page.locator('.gallery img')).toHaveCount(readdirSync('examples').length);
  await page.locator('.gallery').getByText('The smallest scene').click();
  await expect(page.locator('.example pre')).toContainText('Renderer.create');
  await page.waitForFunction('frames[0].renderer');
});

test('one search finds a function and a guide, and the diagrams are drawn', async ({ page }) => {
  const search = async (words, result) => {
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#tsd-search-input').fill(words);
    await page.locator('#tsd-search-results').getByText(result).first().click();
  };
  await page.goto('./docs/');
  await search('writeSchematic', 'writeSchematic');
  await expect(page.locator('.col-content')).toContainText(/writeSchematic\(\s*model: Model/);
  await search('Aaltonen', 'Architecture');
  await expect(page.locator('.diagram svg.flowchart')).toHaveCount(codeBlocks('mermaid').length);
});

test('the check of links finds a missing file, a missing heading and a link from the root', () => {
  const { outputDir } = test.info();
  const [good, bad] = [
    ['b/#here', 'b/index.html?x=1', 'https://example.com/'],
    ['c.png', 'b/#gone', '#here', '/b/'],
  ];
  writeFiles(outputDir, {
    'a.html': [...good, ...bad].map((link) => `<a class="x" href="${link}">`).join(''),
    'b/index.html': '<h1 id="here">',
  });
  expect(findBrokenLinks(outputDir).map((line) => line.split(': ')[1])).toEqual(bad);
});
