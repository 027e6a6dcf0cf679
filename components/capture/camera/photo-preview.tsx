import { type ReactElement, useEffect, useState } from 'react';
import { usePage } from '../page-context';

export function PhotoPreview({ blob, name }: { blob: Blob; name: string }): ReactElement | null {
  const { t } = usePage();
  const [url, setUrl] = useState<string>();
  const [isUnreadable, setUnreadable] = useState(false);
  useEffect(() => {
    const made = URL.createObjectURL(blob);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [blob]);

  if (isUnreadable) return <p className="no-picture">{t('preview.no_picture')}</p>;
  return url ? <img src={url} alt={name} onError={() => setUnreadable(true)} /> : null;
}
