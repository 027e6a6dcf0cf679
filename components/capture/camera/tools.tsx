import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Icon } from '@/components/ui/icon';
import { sound } from '@/lib/capture/signal';
import { usePage } from '../page-context';
import type { OpenCamera } from './use-camera';

export function Tools({ open: { camera, torch, nextLensId } }: { open: OpenCamera }): ReactElement {
  const { t } = usePage();
  const { isOn } = useStore(sound);
  return (
    <div className="tools">
      <button
        type="button"
        aria-label={t('camera.sound')}
        aria-pressed={isOn}
        onClick={() => sound.setState({ isOn: !isOn })}
      >
        <Icon name={isOn ? 'sound' : 'muted'} />
      </button>
      {nextLensId && (
        <button type="button" aria-label={t('camera.switch')} onClick={camera.switchLens}>
          <Icon name="switch" />
        </button>
      )}
      {torch !== null && (
        <button
          type="button"
          className="torch"
          aria-label={t('camera.torch')}
          aria-pressed={torch}
          onClick={camera.toggleTorch}
        >
          <Icon name="torch" />
        </button>
      )}
    </div>
  );
}
