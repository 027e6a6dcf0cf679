import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { until } from '@/test/support/client';
import { freePort } from '../support/command';
import type { Tab } from './tab';

/** With no graphics card, WebKit must draw and decode in software. */
const IN_SOFTWARE = {
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
  WEBKIT_GST_DISABLE_GL_SINK: '1',
  LIBGL_ALWAYS_SOFTWARE: '1',
};

const findMiniBrowser = () =>
  readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);

/** WebKitGTK on a display of its own, over the W3C's WebDriver protocol. */
export async function openWebKit(): Promise<Tab> {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', `--port=${port}`], {
    env: { ...process.env, ...IN_SOFTWARE },
    stdio: 'ignore',
    detached: true,
  });
  await once(driver, 'spawn');
  const exited = once(driver, 'exit');
  const stop = () => process.kill(-driver.pid) && exited;
  let base = `http://127.0.0.1:${port}`;
  async function call(path, body?, method = body ? 'POST' : 'GET') {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const find = (path) => call('/element', { using: 'xpath', value: path });
  const act = async (path, action, body) =>
    call(`/element/${Object.values(await find(path))[0]}/${action}`, body);

  try {
    await until(() => call('/status').catch(() => null));
    const options = { binary: findMiniBrowser(), args: ['--automation', '--enable-media-stream=true'] };
    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': options } };
    base += `/session/${(await call('/session', { capabilities })).sessionId}`;
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    goto: (url) => call('/url', { url }),
    run: (expression) => call('/execute/sync', { script: `return ${expression}`, args: [] }),
    click: (path) => act(path, 'click', {}),
    chooseFile: (text) => act('//input[@type="file"]', 'value', { text }),
    enterFrame: async () => call('/frame', { id: await find('//iframe') }),
    leaveFrame: () => call('/frame', { id: null }),
    screenshot: async () => Buffer.from(await call('/screenshot'), 'base64'),
    close: () => call('', undefined, 'DELETE').finally(stop),
  };
}
