import type { CSSProperties, ReactElement } from 'react';
import type { Guidance } from '@/lib/capture/guidance/guidance';
import type { Subject } from '@/lib/capture/guidance/guide';

const PORTRAIT = 'M10 17h22v29H10zM16 29a5 5 0 1 0 10 0a5 5 0 1 0-10 0M12 46q9-15 18 0';

/** What belongs in the guide, on a grid 100 wide and 66 high. */
const SKETCHES = {
  passport: `${PORTRAIT}M42 19h44M42 28h30M42 37h38M10 54h80M10 60h80`,
  card_front: `${PORTRAIT}M42 19h44M42 28h30M42 37h38M42 46h22`,
  card_back: 'M10 13h44M10 21h30M10 42h80M10 49h80M10 56h80',
};

function Sketch({ of }: { of: keyof typeof SKETCHES }): ReactElement {
  return (
    <svg className={`sketch ${of}`} viewBox="0 0 100 66" aria-hidden="true">
      <path d={SKETCHES[of]} />
    </svg>
  );
}

/** A card that turns from its front to its back. With reduced motion it shows the back, under an arrow. */
function TurningCard(): ReactElement {
  return (
    <div className="turning">
      <svg className="turning-arrow" viewBox="0 0 60 16" aria-hidden="true">
        <path d="M6 13Q30-3 54 13M54 13l-3-8M54 13l-8.5 1" />
      </svg>
      <div className="turning-card">
        <Sketch of="card_front" />
        <Sketch of="card_back" />
      </div>
    </div>
  );
}

/** Corners while it is empty, an outline once something is found, and a line that runs round it while all is still. */
export function GuideOutline({ subject, isFound, held }: Guidance & { subject: Subject }): ReactElement {
  return (
    <div
      className={`guide ${subject} ${held > 0 ? 'ready' : isFound ? 'found' : 'empty'}`}
      style={{ '--held': held } as CSSProperties}
    >
      {!isFound && subject === 'card_back' && <TurningCard />}
      {!isFound && (subject === 'passport' || subject === 'card_front') && <Sketch of={subject} />}
      <svg className="hold" aria-hidden="true">
        <rect
          width="100%"
          height="100%"
          rx={subject === 'face' ? '50%' : 15}
          ry={subject === 'face' ? '50%' : 15}
          pathLength="1"
        />
      </svg>
    </div>
  );
}
