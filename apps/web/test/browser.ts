import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '@anticlique/chromium';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));

export const MARKUP = '<img src=x onerror=alert(1)>';
export const SCREENS = [
  { width: 1280, height: 800 },
  { width: 390, height: 700 },
];
/** Allows nothing but the page's own files, and so no WebAssembly. */
const STRICT = { 'Content-Security-Policy': "default-src 'self'" };

interface OpenOptions extends BrowserContextOptions {
  isolated?: boolean;
  /** Under a strict content policy, whose refusals the browser may log. */
  strict?: boolean;
  /** Runs in the page before the app does. */
  script?: () => void;
}

/**
 * Serves the built app on loopback to a headless Chromium, and returns a function that opens a view.
 * A test fails if its page logs an error, or asks for anything but the app's own files.
 */
export function useBrowser() {
  let browser, isolatedServer, plainServer, strictServer;
  beforeAll(async () => {
    const serve = (config) => preview({ root, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 }, ...config });
    isolatedServer = await serve({});
    plainServer = await serve({ configFile: false });
    strictServer = await serve({ preview: { host: '127.0.0.1', port: 0, headers: STRICT } });
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser, isolatedServer, plainServer, strictServer].map((open) => open?.close())));

  return async (
    view: string,
    { isolated = true, strict = false, script, ...options }: OpenOptions = {},
  ): Promise<Page> => {
    const [home] = (strict ? strictServer : isolated ? isolatedServer : plainServer).resolvedUrls.local;
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const problems = [];
    context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    context.on('weberror', (error) => problems.push(error.error().message));
    context.on('request', (request) => {
      const own =
        request
          .url()
          .replace(/^blob:/, '')
          .startsWith(home) && request.method() === 'GET';
      if (!own) problems.push(`${request.method()} ${request.url()}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(problems.filter((text) => !(strict && /WebAssembly|application\/wasm/.test(text)))).toEqual([]);
    });
    const page = await context.newPage();
    page.setDefaultTimeout(100_000);
    if (script) await page.addInitScript(script);
    await page.goto(`${home}#${view}`);
    return page;
  };
}

/** Waits until an element shows the text. */
export function shows(page: Page, selector: string, text: string | RegExp) {
  return page.locator(selector).filter({ hasText: text }).waitFor();
}

/** Saves a picture to look at, if SCREENSHOTS names a folder. */
export async function screenshot(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${name}-${page.viewportSize().width}.png`, fullPage: true });
}

export function upload(page: Page, input: string, name: string, content: string | Uint8Array) {
  return page.setInputFiles(input, { name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

export async function loadGraph(page: Page, name: string, content: string | Uint8Array) {
  await shows(page, '#graph-size', 'vertices');
  await upload(page, '#graph-file', name, content);
  await shows(page, '#graph-name', name);
}

export async function downloaded(page: Page, button: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
  return readFileSync(await download.path(), 'utf8');
}

/** The number beside a term, in the view on screen. */
export async function figure(page: Page, term: string): Promise<number> {
  return numberIn(await page.locator(`dt:text-is("${term}"):visible + dd`).textContent());
}

export function numberIn(text: string): number {
  return parseFloat(text.replaceAll(',', ''));
}
