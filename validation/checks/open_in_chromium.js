// Opens a page in headless Chromium, and prints as JSON what a reader of it would get.
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const [executablePath, path, screenshot] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
const page = await browser.newPage({ viewport: { width: 1300, height: 900 }, offline: true });
const requests = [];
const problems = [];
page.on('request', (request) => request.url().startsWith('data:') || requests.push(request.url()));
page.on('console', (message) => problems.push(message.text()));
page.on('dialog', (dialog) => (problems.push('dialog'), dialog.dismiss()));
await page.goto(pathToFileURL(path).href);
const content = await page.evaluate(() => ({
  title: document.title,
  text: document.body.innerText,
  tags: [...new Set([...document.querySelectorAll('*')].map((element) => element.localName))],
  figures: [...document.querySelectorAll('figure')].map((figure) => ({
    name: figure.id,
    width: figure.querySelector('svg').clientWidth,
    caption: figure.querySelector('figcaption').innerText,
    selected: (getSelection().selectAllChildren(figure.firstChild), getSelection().toString()),
  })),
}));
await page.screenshot({ path: screenshot, fullPage: true });
await page.setViewportSize({ width: 390, height: 800 });
const narrowWidth = await page.evaluate(() => document.documentElement.scrollWidth);
await browser.close();
console.log(JSON.stringify({ ...content, narrowWidth, requests, problems }));
