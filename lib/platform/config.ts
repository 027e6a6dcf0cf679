import { resolve } from 'node:path';
import { z } from 'zod';
import { type RateLimits, rateLimitsSetting } from './rate-limits';
import { StartupError } from './startup-error';

const SWITCH_WORDS = { truthy: ['on', '1', 'true', 'yes'], falsy: ['off', '0', 'false', 'no'] };
const onOff = z.stringbool({ ...SWITCH_WORDS, error: 'must be on or off' });
const secret = z.string().min(24, 'must be at least 24 characters long');

function isOrigin(text: string): boolean {
  return /^https?:\/\/(\*\.)?[\p{L}\p{N}.:[\]-]+\/?$/iu.test(text) && URL.canParse(text);
}

const origin = z
  .string()
  .refine(isOrigin, 'must be a scheme and a host with no path, such as https://example.com')
  .transform((text) => new URL(text).origin);

export const originList = z
  .string()
  .transform((text) => text.split(/[\s,]+/).filter(Boolean))
  .pipe(z.array(origin));

export const hexColor = z
  .string()
  .regex(/^#?([\da-f]{3}){1,2}$/i, 'must be a hex colour, such as #1f5eff')
  .transform((text) => text.replace('#', '').toLowerCase())
  .transform((hex) => `#${hex.length === 3 ? hex.replace(/./g, '$&$&') : hex}`);

const PORT_RULE = 'must be a number from 1 to 65535';

const SECONDS_RULE = 'must be a number from 1 to 86400';

const SETTINGS = z.object({
  PORT: z.coerce.number(PORT_RULE).int(PORT_RULE).min(1, PORT_RULE).max(65535, PORT_RULE).default(3000),
  HOST: z.string().default('127.0.0.1'),
  PUBLIC_URL: origin.optional(),
  DATA_DIR: z.string().default('data'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must start with postgres://')
    .optional(),
  SECRET_KEY: secret.optional(),
  API_KEY: secret.optional(),
  TRUST_PROXY: onOff.default(false),
  SMTP_URL: z
    .string()
    .regex(/^smtps?:\/\/./, 'must start with smtp:// or smtps://')
    .optional(),
  MAIL_FROM: z.string().includes('@', 'must be an email address').optional(),
  RATE_LIMITS: rateLimitsSetting,
  WEBHOOK_ALLOW_PRIVATE: onOff.default(false),
  DOCUMENT_URL_SECONDS: z.coerce
    .number(SECONDS_RULE)
    .int(SECONDS_RULE)
    .min(1, SECONDS_RULE)
    .max(86_400, SECONDS_RULE)
    .default(300),
  DEMO_PAGE: onOff.optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .default('warn'),
  WORKSPACE_NAME: z.string().max(80, 'must be at most 80 characters long').default('Selfproof'),
  BRAND_COLOR: hexColor.optional(),
  BRAND_LOGO: z.string().optional(),
  ALLOWED_ORIGINS: originList.default([]),
});

export interface Config {
  port: number;
  host: string;
  publicUrl: string;
  dataDir: string;
  databaseUrl: string | undefined;
  secretKey: string | undefined;
  apiKey: string | undefined;
  trustProxy: boolean;
  mail: { url: string; from: string } | null;
  /** Null when they are off. */
  rateLimits: RateLimits | null;
  webhookAllowPrivate: boolean;
  documentUrlSeconds: number;
  /** `local` opens the home page to a browser on this machine only. */
  demoPage: 'on' | 'off' | 'local';
  logLevel: string;
  workspace: { name: string; color: string | null; logoFile: string | null; allowedOrigins: string[] };
}

export function isLoopback(host: string): boolean {
  return /^(localhost|.+\.localhost|(::ffff:)?127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

function urlOf(host: string, port: number): string {
  if (['127.0.0.1', '0.0.0.0', '::'].includes(host)) return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export function readConfig(environment: Record<string, string | undefined>): Config {
  // An empty value, as a compose file or a shell script often leaves one, means "not set".
  const given = Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]);
  const parsed = SETTINGS.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
    throw new StartupError(faults.join('\n'));
  }
  const settings = parsed.data;
  if (settings.DATABASE_URL && !settings.SECRET_KEY) {
    throw new StartupError(
      'SECRET_KEY is required with DATABASE_URL: make one with `openssl rand -base64 32`.',
    );
  }
  const { SMTP_URL, MAIL_FROM } = settings;
  if (SMTP_URL && !MAIL_FROM) throw new StartupError('MAIL_FROM is required with SMTP_URL.');
  const publicUrl = settings.PUBLIC_URL ?? urlOf(settings.HOST, settings.PORT);
  const isPublic = settings.TRUST_PROXY || !isLoopback(new URL(publicUrl).hostname);
  const demoPage = settings.DEMO_PAGE ?? (isPublic ? false : null);
  return {
    port: settings.PORT,
    host: settings.HOST,
    publicUrl,
    dataDir: resolve(settings.DATA_DIR),
    databaseUrl: settings.DATABASE_URL,
    secretKey: settings.SECRET_KEY,
    apiKey: settings.API_KEY,
    trustProxy: settings.TRUST_PROXY,
    mail: SMTP_URL && MAIL_FROM ? { url: SMTP_URL, from: MAIL_FROM } : null,
    rateLimits: settings.RATE_LIMITS,
    webhookAllowPrivate: settings.WEBHOOK_ALLOW_PRIVATE,
    documentUrlSeconds: settings.DOCUMENT_URL_SECONDS,
    demoPage: demoPage === null ? 'local' : demoPage ? 'on' : 'off',
    logLevel: settings.LOG_LEVEL,
    workspace: {
      name: settings.WORKSPACE_NAME,
      color: settings.BRAND_COLOR ?? null,
      logoFile: settings.BRAND_LOGO ?? null,
      allowedOrigins: settings.ALLOWED_ORIGINS,
    },
  };
}
