/** Every action must carry this header. */
export const CONSOLE_HEADER = 'Selfproof-Console';

/** What an action tells the form that sent it. Without `redirect`, the page is drawn afresh. */
export interface Outcome {
  redirect?: string;
  notice?: string;
  /** Secrets and links, which are shown this once. */
  reveal?: { label: string; value: string }[];
  qrCode?: string;
  link?: { label: string; href: string };
}
