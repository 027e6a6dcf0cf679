import {
  type CSSProperties,
  type MouseEvent,
  type ReactElement,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { Icon } from '@/components/ui/icon';
import type { Photo } from '@/lib/capture/flow/flow-state';
import { usePage } from '../page-context';
import { useBlobUrl } from './use-blob-url';

const WHOLE = { x: 0, y: 0, width: 1, height: 1 };
const MIDDLE = { x: 0.5, y: 0.5 };

/** The part of a photo that matters, as large as fits. A tap or the button enlarges it, and it then scrolls. */
export function PhotoPreview({ photo, name }: { photo: Photo; name: string }): ReactElement {
  const { t } = usePage();
  const url = useBlobUrl(photo.blob);
  const [aspect, setAspect] = useState<number | 'unreadable'>();
  const [zoomAt, setZoomAt] = useState<typeof MIDDLE | null>(null);
  const view = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!zoomAt || !view.current) return;
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = view.current;
    view.current.scrollTo(
      zoomAt.x * scrollWidth - clientWidth / 2,
      zoomAt.y * scrollHeight - clientHeight / 2,
    );
  }, [zoomAt]);
  if (aspect === 'unreadable') return <p className="no-picture">{t('preview.no_picture')}</p>;

  function zoomTo({ currentTarget, clientX, clientY }: MouseEvent): void {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    setZoomAt(zoomAt ? null : { x: (clientX - left) / width, y: (clientY - top) / height });
  }
  const { x, y, width, height } = photo.crop ?? WHOLE;
  const layout = { '--x': x, '--y': y, '--width': width, '--height': height, '--aspect': aspect ?? 1 };
  return (
    <div className={zoomAt ? 'preview zoomed' : 'preview'}>
      <section ref={view} aria-label={name} tabIndex={zoomAt ? 0 : undefined} dir="ltr">
        {/* biome-ignore lint/a11y: the button below does the same by keyboard */}
        <div className="crop" hidden={!aspect} style={layout as CSSProperties} onClick={zoomTo}>
          <img
            src={url}
            alt={name}
            className={photo.isMirrored ? 'mirrored' : undefined}
            decoding="async"
            onLoad={({ currentTarget }) =>
              setAspect(currentTarget.naturalWidth / currentTarget.naturalHeight)
            }
            onError={() => setAspect('unreadable')}
          />
        </div>
      </section>
      <button type="button" className="zoom" onClick={() => setZoomAt(zoomAt ? null : MIDDLE)}>
        <Icon name={zoomAt ? 'zoom_out' : 'zoom_in'} />
        {t(zoomAt ? 'preview.zoom_out' : 'preview.zoom_in')}
      </button>
    </div>
  );
}
