import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { newFolder } from './command';

/** Chromium with its own camera, nothing staged, playing a file. It reads the file each time the camera opens. */
export async function launchWithFileCamera(first: Buffer) {
  const folder = newFolder();
  const file = join(folder, 'camera.mjpeg');
  // Swapped in whole, so that a camera that is open plays on undisturbed.
  const play = (jpeg: Buffer) => {
    writeFileSync(`${file}.next`, jpeg);
    renameSync(`${file}.next`, file);
  };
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
