import sharp from 'sharp';

export const ANY_PICTURE = await sharp({
  create: { width: 200, height: 200, channels: 3, background: '#888' },
})
  .png()
  .toBuffer();

/** Takes a test key's verification to this outcome, which needs no analysis. */
export async function decideInSandbox(client, outcome, body = {}) {
  const verification = await client.prepare(body);
  for (const type of verification.created.required_media.filter((other) => other !== 'document_back')) {
    await verification.upload(type, ANY_PICTURE, 'passport');
  }
  await verification.submit();
  const chosen = await verification.call(
    'POST',
    '/sandbox',
    typeof outcome === 'string' ? { status: outcome } : outcome,
  );
  if (chosen.status !== 200) throw new Error(JSON.stringify(chosen.body));
  return verification;
}
