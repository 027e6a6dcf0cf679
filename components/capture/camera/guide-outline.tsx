import type { ReactElement } from 'react';
import type { Hint } from '@/lib/capture/guidance/choose-hint';
import type { Subject } from '@/lib/capture/guidance/guide';

const PORTRAIT = 'M10 17h22v29H10zM16 29a5 5 0 1 0 10 0a5 5 0 1 0-10 0M12 46q9-15 18 0';

/** A sketch of what belongs in the guide, on a grid 100 wide and 66 high. */
const SKETCHES: Partial<Record<Subject, string>> = {
  passport: `${PORTRAIT}M42 19h44M42 28h30M42 37h38M10 54h80M10 60h80`,
  card_front: `${PORTRAIT}M42 19h44M42 28h30M42 37h38M42 46h22`,
  card_back: 'M10 13h44M10 21h30M10 42h80M10 49h80M10 56h80',
};

const NOTHING_IN_VIEW: Hint[] = ['place_document', 'turn_over'];

export function GuideOutline({ subject, hint }: { subject: Subject; hint: Hint }): ReactElement {
  const sketch = SKETCHES[subject];
  const mood = hint === 'hold_still' ? 'ready' : NOTHING_IN_VIEW.includes(hint) ? 'empty' : '';
  return (
    <div className={`guide ${subject} ${mood}`}>
      {sketch && (
        <svg viewBox="0 0 100 66" aria-hidden="true">
          <path d={sketch} />
        </svg>
      )}
    </div>
  );
}
