import { type ReactElement, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { usePage } from '../page-context';

export function CopyLink({ url }: { url: string | undefined }): ReactElement {
  const { t } = usePage();
  const field = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url ?? '');
      setCopied(true);
    } catch {
      // In-app browsers and frames often have no clipboard API. At worst the link is left selected.
      field.current?.select();
      setCopied(document.execCommand('copy'));
    }
  }

  return (
    <div className="copy">
      <input
        ref={field}
        readOnly
        dir="ltr"
        aria-label={t('handoff.link')}
        value={url ?? ''}
        onFocus={({ target }) => target.select()}
      />
      <Button emphasis="quiet" disabled={!url} aria-live="polite" onClick={copy}>
        {t(isCopied ? 'handoff.copied' : 'handoff.copy')}
      </Button>
    </div>
  );
}
