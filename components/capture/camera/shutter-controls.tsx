import type { ReactElement, ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import type { DocumentType } from '@/lib/vocabulary/terms';
import { usePage } from '../page-context';

interface ShutterProps {
  /** Null until there is a picture to take. */
  onPress: (() => void) | null;
  /** Draws the eye, once the help has pointed to it. */
  isOffered: boolean;
  /** Null for a selfie. */
  documentType: DocumentType | null;
  fileButton: ReactNode;
  children: ReactNode;
}

export function ShutterControls({
  onPress,
  isOffered,
  documentType,
  fileButton,
  children,
}: ShutterProps): ReactElement {
  const { flow, t } = usePage();
  return (
    <div className="actions">
      <div className="shutter-row">
        {fileButton}
        <button
          type="button"
          className={isOffered ? 'shutter offered' : 'shutter'}
          aria-label={t('camera.shutter')}
          disabled={!onPress}
          onClick={onPress ?? undefined}
        />
        {documentType && (
          <Button emphasis="quiet" onClick={flow.changeDocument}>
            <Icon name={documentType} />
            {t('camera.change_document')}
          </Button>
        )}
      </div>
      {children}
      <Button emphasis="quiet" onClick={flow.askForHandOff}>
        {t('action.other_device')}
      </Button>
    </div>
  );
}
