import { createTransport } from 'nodemailer';
import type { Config } from '@/lib/platform/config';

const TIMEOUT_MS = 15_000;

export interface Email {
  subject: string;
  text: string;
  html: string;
  attachments: { cid: string; filename: string; content: Buffer }[];
}

export async function sendEmail({ mail }: Config, address: string, email: Email): Promise<void> {
  if (!mail) throw new Error('SMTP_URL is no longer set.');
  const timeouts = { connectionTimeout: TIMEOUT_MS, greetingTimeout: TIMEOUT_MS, socketTimeout: TIMEOUT_MS };
  const transport = createTransport({
    url: mail.url,
    ...timeouts,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  await transport.sendMail({
    ...email,
    from: mail.from,
    to: { name: '', address },
    headers: { 'Auto-Submitted': 'auto-generated' },
  });
}

/** The server turned this recipient down with a 5xx. A wrong password is no such refusal: it can be put right. */
export function isRefusedForGood(error: unknown): boolean {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  return responseCode >= 500 && command === 'RCPT TO';
}
