import { type ReactElement, useState } from 'react';
import { Button } from '@/components/ui/button';
import { usePage } from '../page-context';
import { Alert } from '../screen';
import { useAction } from '../use-action';

export function EmailLinkForm(): ReactElement {
  const { flow, t } = usePage();
  const { failure, run } = useAction();
  const [address, setAddress] = useState('');
  const [sentTo, setSentTo] = useState<string>();
  return (
    <form
      className="email-form"
      onSubmit={(event) => {
        event.preventDefault();
        void run(() => flow.emailHandOff(address).then(() => setSentTo(address)));
      }}
    >
      <label htmlFor="email">{t('handoff.email')}</label>
      <div className="copy">
        <input
          id="email"
          type="email"
          autoComplete="email"
          dir="ltr"
          required
          value={address}
          onChange={({ target }) => setAddress(target.value)}
        />
        <Button emphasis="quiet" type="submit">
          {t('handoff.email_send')}
        </Button>
      </div>
      <p role="status">{sentTo === address && !failure && t('handoff.email_sent')}</p>
      <Alert>{failure && t('handoff.email_refused')}</Alert>
    </form>
  );
}
