import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

/** An offline page of the Chromium on the PATH. `problems` lists what failed to load or to run. */
export async function openPage() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  if (!executablePath) throw new Error('This test needs chromium on the PATH.');
  const args = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);
  const browser = await chromium.launch({ executablePath, args: [...args, '--no-first-run'] });
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext({ offline: true })).newPage();
  const problems = [];
  page.on('request', (request) => /^(file|data):/.test(request.url()) || problems.push(`asks for ${request.url()}`));
  page.on('requestfailed', (request) => problems.push(`lacks ${request.url()}`));
  page.on('pageerror', (error) => problems.push(error.message));
  return { page, problems };
}
