interface FromKey {
  publishableKey: string;
  /** Where Selfproof runs. */
  baseUrl: string;
  verification?: {
    external_ref?: string;
    applicant?: { name?: string; email?: string; address?: string };
    country?: string;
    locale?: string;
    metadata?: Record<string, unknown>;
  };
}

/** A `capture_url` from your server, or a publishable key to create the verification with. */
export type EmbedSource = { url: string } | FromKey;

export async function createFromKey({
  publishableKey,
  baseUrl,
  verification = {},
}: FromKey): Promise<{ id: string; capture_url: string } | null> {
  try {
    const response = await fetch(new URL('/api/v1/verifications', baseUrl), {
      method: 'POST',
      headers: { Authorization: `Bearer ${publishableKey}`, 'Content-Type': 'application/json' },
      body: JSON.stringify(verification),
    });
    const answer = await response.json();
    if (response.ok) return answer;
    console.error(`Selfproof: ${answer.error.message}`);
  } catch (error) {
    console.error(error);
  }
  return null;
}
