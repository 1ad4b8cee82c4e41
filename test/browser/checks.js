// Runs in the page of page.sql, and appends the results to it.
'use strict';

// Antialiasing differs, so pictures are compared by the means of tiles of this side.
const TILE = 10;
const TOLERANCE = 32; // of 255

/** @type {string[]} */
const results = [];

/**
 * @param {string} name
 * @param {boolean} passed
 */
function check(name, passed) {
  results.push(`${passed ? 'ok' : 'not ok'} ${results.length + 1} - ${name}`);
}

/**
 * @param {HTMLImageElement} image
 * @param {{x: number, y: number, width: number, height: number}} part
 */
function tileMeans(image, {x, y, width, height}) {
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(width, height).getContext('2d'));
  const means = new Float64Array(4 * (width / TILE) * (height / TILE));

  context.drawImage(image, -x, -y);
  context.getImageData(0, 0, width, height).data.forEach((value, i) => {
    const column = Math.floor(((i >> 2) % width) / TILE);
    const row = Math.floor((i >> 2) / width / TILE);

    means[4 * (row * (width / TILE) + column) + (i % 4)] += value / TILE ** 2;
  });
  return means;
}

/**
 * @param {Element} svg
 * @param {HTMLImageElement} png
 */
function distance(svg, png) {
  const place = svg.getBoundingClientRect();
  const seen = tileMeans(/** @type {HTMLImageElement} */ (document.getElementById('screenshot')), place);
  const wanted = tileMeans(png, {x: 0, y: 0, width: place.width, height: place.height});

  return Math.round(seen.reduce((most, mean, i) => Math.max(most, Math.abs(mean - wanted[i])), 0));
}

/**
 * @param {SVGElement} word
 * @param {number} across a share of its box's width
 * @param {number} down and of its height
 */
function hasLinkAt(word, across, down) {
  const box = /** @type {Element} */ (word.querySelector('rect')).getBoundingClientRect();
  const found = document.elementFromPoint(box.x + across * box.width, box.y + down * box.height);
  const href = found?.closest('a')?.getAttribute('href') ?? '';

  return decodeURIComponent(href) === `#${word.dataset.word}`;
}

function checkPage() {
  const svgs = [...document.querySelectorAll('svg.crown')];
  const pngs = svgs.map((svg) => /** @type {HTMLImageElement} */ (svg.nextElementSibling));
  const words = /** @type {SVGElement[]} */ ([...document.querySelectorAll('.crown-word')]);
  const linked = words.filter((word) => !word.dataset.word?.includes('\n'));
  const bytes = new Blob([svgs[0].outerHTML.replaceAll('></use>', '/>')]).size;

  check('the page has two clouds and all their words', svgs.length === 2 && words.length === 110);
  check(`100 words with links take ${bytes} bytes`, bytes <= 100000);
  svgs.forEach((svg, i) => {
    const apart = distance(svg, pngs[i]);

    check(`cloud ${i + 1} looks like its PNG, at a distance of ${apart}`, apart <= TOLERANCE);
  });
  check('a cloud does not look like the other', distance(svgs[0], pngs[1]) > 3 * TOLERANCE);
  check('a link lies under the middle of each box', linked.every((w) => hasLinkAt(w, 0.5, 0.5)));
  check('and near its corner', linked.every((w) => hasLinkAt(w, 0.15, 0.15)));
  check('markup in a word stays text', document.scripts.length === 1 &&
    words.some((word) => word.querySelector('title')?.textContent === '"><script>alert(1)</script>'));

  svgs[0].parentElement?.style.setProperty('width', '450px');
  const {width, height} = svgs[0].getBoundingClientRect();
  check('a cloud shrinks with its container', width === 450 && height === 280);
}

addEventListener('load', () => {
  try {
    checkPage();
  } catch (error) {
    check(String(error), false);
  }
  document.body.append(Object.assign(document.createElement('pre'),
    {id: 'results', textContent: `\n${results.join('\n')}\n`}));
});
