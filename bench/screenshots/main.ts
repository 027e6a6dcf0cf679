// Redraws the README's pictures, with a drawn face and a made-up document.
import { chromium } from 'playwright';
import { packagePath } from '@/lib/platform/package-path';
import { startSite } from '../support/start-site';
import { drawConsole } from './draw-console';
import { drawFlow } from './draw-flow';

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
try {
  for (const [name, draw] of Object.entries({ flow: drawFlow, console: drawConsole })) {
    // A server each, or the second would know the face and the passport again.
    const site = await startSite({ WORKSPACE_NAME: 'Example Bank' });
    const picture = await draw(browser, site).finally(site.stop);
    await picture.webp({ quality: 90 }).toFile(packagePath(`docs/${name}.webp`));
  }
} finally {
  await browser.close();
}
