import { type ReactElement, useRef } from 'react';
import { Button, type Emphasis } from '@/components/ui/button';
import { Icon, type IconName } from '@/components/ui/icon';
import { usePage } from '../page-context';

export const IMAGE_TYPES = 'image/*,.heic,.heif,.avif';

interface FileProps {
  onFile(file: File): void;
  emphasis?: Emphasis;
  icon?: IconName;
  label?: string;
  accept?: string;
  /** Opens the phone's camera app in place of its files. */
  capture?: 'environment';
}

export function FileButton({
  onFile,
  emphasis = 'quiet',
  icon = 'picture',
  label,
  accept = IMAGE_TYPES,
  capture,
}: FileProps): ReactElement {
  const { t } = usePage();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button emphasis={emphasis} onClick={() => input.current?.click()}>
        <Icon name={icon} />
        {label ?? t('action.choose_file')}
      </Button>
      <input
        ref={input}
        hidden
        type="file"
        accept={accept}
        capture={capture}
        // Cleared, so that choosing the same file again counts as a change.
        onClick={({ currentTarget }) => {
          currentTarget.value = '';
        }}
        onChange={({ target }) => target.files?.[0] && onFile(target.files[0])}
      />
    </>
  );
}
