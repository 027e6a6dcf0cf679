import { X509Certificate } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { DAY } from '@/lib/platform/clock';
import { type Config, isLoopback } from '@/lib/platform/config';
import { StartupError } from '@/lib/platform/startup-error';
import { writeDurably } from '@/lib/platform/write-durably';

/** Adapters that a phone on the same Wi-Fi cannot reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vbox|vEthernet|utun|tun|tap|wg|tailscale|bridge)/i;

export function findNetworkAddress(adapters = networkInterfaces()): string | undefined {
  return Object.entries(adapters)
    .toSorted(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .find(
      ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
    )?.address;
}

/** The settings for `--lan`: listen on the network, and put its address in every link. */
export function onLocalNetwork(config: Config): Config {
  const given = new URL(config.publicUrl);
  const host = isLoopback(given.hostname) ? findNetworkAddress() : given.hostname;
  if (!host)
    throw new StartupError('This machine is on no network: connect it to the Wi-Fi that the phone uses.');
  return {
    ...config,
    host: isLoopback(config.host) ? '0.0.0.0' : config.host,
    publicUrl: `https://${host}:${config.port}`,
  };
}

function isGoodFor(pem: string, host: string): boolean {
  const certificate = new X509Certificate(pem);
  const namesHost = isIP(host) ? certificate.checkIP(host) : certificate.checkHost(host);
  return Boolean(namesHost) && Date.parse(certificate.validTo) > Date.now() + 7 * DAY;
}

/** A self-signed certificate and its key, as one PEM text. It is kept, so a browser warns only once. */
export async function loadCertificate({ dataDir, publicUrl }: Config): Promise<string> {
  const host = new URL(publicUrl).hostname;
  const file = join(dataDir, 'lan.pem');
  const kept = await readFile(file, 'utf8').catch(() => null);
  if (kept && isGoodFor(kept, host)) return kept;

  const altNames = [host, 'localhost', '127.0.0.1'].map((name) =>
    isIP(name) ? { type: 7 as const, ip: name } : { type: 2 as const, value: name },
  );
  const made = await generate([{ name: 'commonName', value: 'Selfproof' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    // iOS refuses a certificate that lacks either of these.
    extensions: [
      { name: 'subjectAltName', altNames },
      { name: 'extKeyUsage', serverAuth: true },
    ],
  });
  const pem = `${made.cert}\n${made.private}\n`;
  await writeDurably(file, pem);
  return pem;
}
