import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { hasBrowserWallet } from '@/lib/capture/wallet/ask-browser';
import type { WalletView } from '@/lib/verification/views/describe-wallet';
import type { CaptureView } from '@/lib/verification/views/present-capture';
import { usePage } from '../page-context';
import { Alert, Screen } from '../screen';
import { AskedList } from './asked-list';
import { CodeScreen } from './code-screen';
import { useWallet } from './use-wallet';

export default function WalletScreen({
  view,
  offer,
}: {
  view: CaptureView;
  offer: WalletView;
}): ReactElement {
  const [{ flow, t, isEmbedded }, wallet] = [usePage(), useWallet(offer)];
  const { request, fault, isBusy } = wallet;
  // Once a wallet has failed, the camera is the way on.
  const leadsToCamera = !!fault && !offer.is_required && !offer.awaits_code;
  const otherWay = offer.is_required ? (
    <Button emphasis="quiet" onClick={flow.askForHandOff}>
      {t('action.other_device')}
    </Button>
  ) : (
    <Button emphasis={leadsToCamera ? 'primary' : 'secondary'} onClick={() => flow.chooseWay('camera')}>
      {t('wallet.camera')}
    </Button>
  );
  if (offer.awaits_code) return <CodeScreen wallet={wallet}>{otherWay}</CodeScreen>;

  const hasSheet = hasBrowserWallet();
  const links = hasSheet && fault !== 'nothing' ? [] : (request?.links ?? []);
  const scannable = matchMedia('(pointer: coarse)').matches
    ? undefined
    : links.find((link) => link.qr_code_data_url);
  const emphasis = leadsToCamera ? 'secondary' : 'primary';
  return (
    <Screen
      title={t('wallet.title')}
      actions={
        <>
          <Alert>{fault && `${t(`wallet.${fault}`)} ${t('wallet.free')}`}</Alert>
          {leadsToCamera && otherWay}
          {(hasSheet || !request) && (
            <Button emphasis={emphasis} disabled={!request} aria-busy={isBusy} onClick={wallet.openSheet}>
              {t('document.wallet')}
            </Button>
          )}
          {links.map(({ app, url }, place) => (
            <a
              key={app}
              className={`button ${hasSheet || place ? 'quiet' : emphasis}`}
              href={url}
              target={isEmbedded ? '_blank' : undefined}
            >
              {hasSheet || place
                ? t(app === 'eu_age' ? 'wallet.open_age' : 'wallet.open')
                : t('document.wallet')}
            </a>
          ))}
          {view.is_sandbox && (
            <Button emphasis="secondary" disabled={!request} onClick={wallet.sendSample}>
              {t('wallet.sample')}
            </Button>
          )}
          {!leadsToCamera && otherWay}
        </>
      }
    >
      <p className="muted">{t('wallet.asks')}</p>
      <AskedList asks={offer.asks} age={view.workflow.minimum_age} />
      {scannable?.qr_code_data_url && (
        <div className="wallet-qr">
          <img
            src={scannable.qr_code_data_url}
            alt={t(scannable.app === 'eu_age' ? 'wallet.open_age' : 'wallet.open')}
          />
          <p className="muted">{t('wallet.scan')}</p>
        </div>
      )}
    </Screen>
  );
}
