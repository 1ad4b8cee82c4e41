// Plays animated SVGs in a page and in an <img>, and compares them with still pictures.
import {check, withDatabase, withPage} from './harness.js';

/** @typedef {import('playwright-core').Page} Page */
/** @typedef {{box: number[], fill: string, opacity: number}} Look */

// Three frames in one outline, so that each has the same view when it is drawn alone.
const MARKS = `CREATE TABLE marks AS
  SELECT frame, color, NULL::geometry AS geom,
         CASE word WHEN 'bee' THEN '#' || frame WHEN 'clover' THEN '#clover' END AS href,
         (0, word, 1, 1, NULL, NULL, angle, ST_MakeEnvelope(x, y, x + width, y + height))::crown_box AS box
  FROM (VALUES (1, 'bee', 0, 0, 20, 10, 0, 'rgb(200,0,0)'), (2, 'bee', 40, 20, 40, 20, 0, 'rgb(0,0,200)'),
               (3, 'bee', 85, 0, 15, 30, 90, 'green'), (1, 'clover', 0, 30, 30, 10, 0, 'black'),
               (2, 'sheep', 30, 0, 30, 10, 0, 'black'), (3, 'sheep', 10, 20, 60, 20, 0, '#00000080'))
       v(frame, word, x, y, width, height, angle, color)
  UNION ALL SELECT NULL, 'grey', ST_Boundary(ST_MakeEnvelope(-2, -2, 102, 42)), NULL, NULL`;

// In milliseconds of the first SVG, whose frames take two seconds.
const RESTS = [500, 2500, 4500];
const MIDWAY = 1600;

/**
 * @param {Page} page
 * @param {number} time
 */
function seek(page, time) {
  return page.evaluate((time) => document.getAnimations().forEach((animation) => {
    animation.pause();
    animation.currentTime = time;
  }), time);
}

/**
 * The words and titles that show in an element, each with the box of its letters.
 * @param {Page} page
 * @param {string} id
 * @returns {Promise<Record<string, Look>>}
 */
function looks(page, id) {
  return page.locator(`#${id} svg`).evaluate((svg) => {
    const corner = svg.getBoundingClientRect();
    const shown = [...svg.querySelectorAll('.crown-word, .crown-caption')]
      .filter((word) => getComputedStyle(word).visibility === 'visible');

    return Object.fromEntries(shown.map((word) => {
      const letters = [...word.querySelectorAll('use')];
      const boxes = letters.map((letter) => letter.getBoundingClientRect());
      let opacity = 1;

      for (let part = letters[0].parentElement; part; part = part.parentElement) {
        opacity *= Number(getComputedStyle(part).opacity);
      }
      return [word.querySelector('title')?.textContent, {
        box: [Math.min(...boxes.map((box) => box.left - corner.x)),
          Math.min(...boxes.map((box) => box.top - corner.y)),
          Math.max(...boxes.map((box) => box.right - corner.x)),
          Math.max(...boxes.map((box) => box.bottom - corner.y))],
        fill: getComputedStyle(word).fill,
        opacity,
      }];
    }));
  });
}

/**
 * @param {Look} a
 * @param {Look} b
 */
function areAlike(a, b) {
  return a.fill === b.fill && Math.abs(a.opacity - b.opacity) < 0.01 &&
    a.box.every((side, i) => Math.abs(side - b.box[i]) < 0.5);
}

/**
 * @param {Page} page
 * @param {string} id
 * @param {number} frame
 */
async function showsFrame(page, id, frame) {
  const seen = await looks(page, id);
  const wanted = await looks(page, `still${frame}`);

  return Object.keys(wanted).length === 3 && Object.keys(seen).length === 3 &&
    Object.entries(wanted).every(([word, look]) => word in seen && areAlike(seen[word], look));
}

/**
 * @param {Page} page
 * @param {number[]} box in the first SVG, which is at the page's corner
 */
function linkAt(page, [left, top, right, bottom]) {
  return page.evaluate(([x, y]) => document.elementFromPoint(x, y)?.closest('a')?.getAttribute('href'),
    [(left + right) / 2, (top + bottom) / 2]);
}

/**
 * The green part of each pixel of the <img>, from a screenshot.
 * @param {Page} page
 */
async function imagePixels(page) {
  return page.evaluate(async (png) => {
    const image = Object.assign(new Image(), {src: `data:image/png;base64,${png}`});

    await image.decode();

    const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
      new OffscreenCanvas(100, 50).getContext('2d'));

    context.drawImage(image, 0, 0, 100, 50);
    return [...context.getImageData(0, 0, 100, 50).data.filter((_, i) => i % 4 === 1)];
  }, (await page.locator('img').screenshot()).toString('base64'));
}

/**
 * Whether the <img> changes by more than its antialiasing does.
 * @param {Page} page
 * @param {number} tries
 */
async function imageMoves(page, tries) {
  const first = await imagePixels(page);

  for (let i = 0; i < tries; i++) {
    await page.waitForTimeout(100);
    if ((await imagePixels(page)).filter((green, j) => Math.abs(green - first[j]) > 100).length > 20) {
      return true;
    }
  }
  return false;
}

/** @param {Page} page */
async function checkPlaying(page) {
  for (const [i, time] of RESTS.entries()) {
    await seek(page, time);
    check(`at ${time} ms it looks like frame ${i + 1}, with its title`, await showsFrame(page, 'first', i + 1));
    check('and has its link', await linkAt(page, (await looks(page, 'first')).bee.box), `#${i + 1}`);
    check('and a word is a link only while it shows',
      await linkAt(page, (await looks(page, 'still1')).clover.box) === '#clover', i === 0);
  }
  check('a slower one in the page keeps its own time', await showsFrame(page, 'slower', 1));

  await seek(page, MIDWAY);
  const {bee, clover, sheep} = await looks(page, 'first');
  const [from, to] = [(await looks(page, 'still1')).bee.box, (await looks(page, 'still2')).bee.box];

  check('between frames a word is midway in place, size and colour', areAlike(bee,
    {box: from.map((side, i) => (side + to[i]) / 2), fill: 'rgb(100, 0, 100)', opacity: 1}));
  check('and others fade in their places',
    areAlike(clover, {...(await looks(page, 'still1')).clover, opacity: 0.5}) &&
    areAlike(sheep, {...(await looks(page, 'still2')).sheep, opacity: 0.5}));

  await seek(page, 6000 + RESTS[0]);
  check('it starts again', await showsFrame(page, 'first', 1));
  check('it plays in an <img>', await imageMoves(page, 50));
}

/** @param {Page} page */
async function checkReducedMotion(page) {
  // An <img> sees only the browser's setting, which Playwright hides from the page.
  await page.emulateMedia({reducedMotion: null});
  check('with reduced motion nothing plays', await page.evaluate(() => document.getAnimations().length), 0);
  check('and it looks like the last frame', await showsFrame(page, 'first', 3));
  check('and an <img> stands still', await imageMoves(page, 6), false);
}

await withDatabase(async (query) => {
  /**
   * @param {string} marks
   * @param {{animate?: number}} options
   */
  const draw = (marks, options) => query(`SELECT convert_from(crown_picture($$${marks}$$, 'svg',
    '${JSON.stringify({width: 400, ...options})}'), 'UTF8')`);

  query(MARKS);

  const stills = [1, 2, 3].map((frame) =>
    `<div id="still${frame}">${draw(`SELECT * FROM marks WHERE coalesce(frame = ${frame}, true)`, {})}</div>`);
  /** @type {Record<string, import('./harness.js').Reply>} */
  const site = {
    '/': {
      type: 'text/html',
      body: `<!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,">
        <body style="margin: 0; display: flex; flex-wrap: wrap">
        <div id="first">${draw('marks', {animate: 2})}</div>
        <div id="slower">${draw('marks', {animate: 8})}</div>
        ${stills.join('')}<div><img src="/quick.svg"></div>`,
    },
    '/quick.svg': {type: 'image/svg+xml', body: draw('marks', {animate: 0.3})},
  };

  await withPage((path) => site[path], checkPlaying);
  await withPage((path) => site[path], checkReducedMotion, ['--force-prefers-reduced-motion']);
});
