import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { newFolder } from './command';

/** Chromium with its own camera, nothing staged, playing a file. It reads the file each time the camera opens. */
export async function launchWithFileCamera(first: Buffer) {
  const folder = newFolder();
  const file = join(folder, 'camera.mjpeg');
  const play = (jpeg: Buffer) => writeFileSync(file, jpeg);
  play(first);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_PATH,
    args: [
      '--use-fake-device-for-media-stream',
      '--use-fake-ui-for-media-stream',
      `--use-file-for-fake-video-capture=${file}`,
    ],
  });
  browser.on('disconnected', () => rmSync(folder, { recursive: true }));
  return { browser, play };
}
