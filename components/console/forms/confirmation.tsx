import { type ReactElement, useEffect, useId, useRef } from 'react';
import { Button } from '@/components/ui/button';

export interface Question {
  title: string;
  consequence: string;
}

interface ConfirmationProps extends Question {
  yes: string;
  onYes(): void;
  onNo(): void;
}

export function Confirmation({ title, consequence, yes, onYes, onNo }: ConfirmationProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={heading} onClose={onNo}>
      <h2 id={heading}>{title}</h2>
      <p className="muted">{consequence}</p>
      <div className="toolbar">
        {/* First, so that it is the one that takes the focus. */}
        <Button emphasis="secondary" onClick={() => dialog.current?.close()}>
          Cancel
        </Button>
        <button type="button" className="button primary danger" onClick={onYes}>
          {yes}
        </button>
      </div>
    </dialog>
  );
}
