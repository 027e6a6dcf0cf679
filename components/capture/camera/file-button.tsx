import { type ReactElement, useRef } from 'react';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { usePage } from '../page-context';

export function FileButton({ onFile }: { onFile(file: File): void }): ReactElement {
  const { t } = usePage();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button emphasis="quiet" onClick={() => input.current?.click()}>
        <Icon name="picture" />
        {t('action.choose_file')}
      </Button>
      <input
        ref={input}
        hidden
        type="file"
        accept="image/*,.heic,.heif,.avif"
        // Cleared, so that choosing the same file again counts as a change.
        onClick={({ currentTarget }) => {
          currentTarget.value = '';
        }}
        onChange={({ target }) => target.files?.[0] && onFile(target.files[0])}
      />
    </>
  );
}
