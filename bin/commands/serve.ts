import { parseArgs } from 'node:util';
import { loadCertificate, onLocalNetwork } from '@/lib/http/server/local-network';
import { BUILT_SITE } from '@/lib/http/server/site';
import { type Config, readConfig } from '@/lib/platform/config';
import { type RunningServer, startServer } from '@/lib/runtime/start-server';

function welcome(config: Config, { newApiKey, ownerLink }: RunningServer, lan: boolean): string {
  if (config.role === 'worker')
    return `A Selfproof worker is running${config.listens ? ` at port ${config.port}` : ''}.`;
  const lines = [`Selfproof is running at ${config.publicUrl}`];
  if (config.demoPage !== 'off') lines.push('Open it in a browser to verify yourself.');
  if (lan) lines.push('Its certificate is self-signed, so each browser warns once: choose to go on.');
  lines.push(
    '',
    ownerLink ? `Create the console's owner with this link, which works once:` : 'The console:',
    ownerLink ?? `${config.publicUrl}/console`,
  );
  if (newApiKey)
    lines.push('', `API key: ${newApiKey}`, 'It is shown only now. To replace it, start with API_KEY set.');
  return `\n${lines.map((line) => `  ${line}`.trimEnd()).join('\n')}\n`;
}

/** Serves until it is told to stop. */
export async function serve(args: string[], site = BUILT_SITE): Promise<number> {
  const { lan = false } = parseArgs({ args, options: { lan: { type: 'boolean' } } }).values;
  const settings = readConfig(process.env);
  const config = lan ? onLocalNetwork(settings) : settings;
  const server = await startServer(config, site, lan ? await loadCertificate(config) : undefined);

  // `on`, not `once`: Ctrl+C under npm arrives twice, and the second must not cut the stop short.
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  console.log(welcome(config, server, lan));
  await stopped;
  await server.stop();
  return 0;
}
