import type { ReactElement } from 'react';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const RING = circle(12, 12, 9);
const CARD = 'M4 5h16a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2';
const CAMERA = 'M5 7h2.5L9 4.5h6L16.5 7H19a2 2 0 0 1 2 2v8.5a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2';
const SPEAKER = 'M3.5 9.5H7L12 5v14l-5-4.5H3.5z';
const LENS = `${circle(10.5, 10.5, 7)}M15.5 15.5L21 21M7.5 10.5h6`;

const PATHS = {
  passport: `M7 2.5h10a2 2 0 0 1 2 2v15a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2v-15a2 2 0 0 1 2-2${circle(12, 10, 3.8)}M8.2 10h7.6M12 6.2q-2.6 3.8 0 7.6q2.6-3.8 0-7.6M9 17.5h6`,
  id_card: `${CARD}${circle(8, 10.5, 1.8)}M5 16q3-3.6 6 0M14 10h5M14 14h3.5`,
  driver_license: `${CARD}M7 15.5V12l1.5-3h7l1.5 3v3.5M7 12h10M7 14.5h10`,
  residence_permit: `${CARD}M5.5 15.5v-4l3-2.8 3 2.8v4zM14.5 10h4.5M14.5 14h3`,
  face: `${RING}M9 9.5v1M15 9.5v1M8.5 14.5q3.5 3.2 7 0`,
  camera: `${CAMERA}${circle(12, 13, 3.4)}`,
  camera_off: `${CAMERA}${circle(12, 13, 3.4)}M3 2.5l18 19`,
  lock: 'M7 10.5h10a2 2 0 0 1 2 2V19a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2v-6.5a2 2 0 0 1 2-2M8 10.5V7a4 4 0 0 1 8 0v3.5M12 14.5V17',
  clock: `${RING}M12 7v5l3.2 2`,
  check: 'M5 12.5l4.8 4.8L19 7.5',
  cross: 'M6.5 6.5l11 11M17.5 6.5l-11 11',
  alert: `${RING}M12 7.5V13M12 16.3v.2`,
  barred: `${RING}M5.7 5.7l12.6 12.6`,
  phone: 'M8.5 2.5h7a2 2 0 0 1 2 2v15a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-15a2 2 0 0 1 2-2M10.5 18.5h3',
  globe: `${RING}M3 12h18M12 3q-7 9 0 18q7-9 0-18`,
  next: 'M9.5 6l6 6-6 6',
  arrow: 'M4 12h15M13 6l6 6-6 6',
  bin: 'M4.5 7h15M9.5 7V4.5h5V7M6.5 7l1 13h9l1-13M10.3 11v5.5M13.7 11v5.5',
  torch: 'M13.5 2.5L5.5 13.5h6l-1 8 8-11h-6z',
  switch: 'M4 11a8 8 0 0 1 14.5-3.5M19 3v4.5h-4.5M20 13a8 8 0 0 1-14.5 3.5M5 21v-4.5h4.5',
  sound: `${SPEAKER}M15.5 9q2.5 3 0 6M18.5 6.5q4.5 5.5 0 11`,
  muted: `${SPEAKER}M16 9.5l5 5M21 9.5l-5 5`,
  zoom_in: `${LENS}M10.5 7.5v6`,
  zoom_out: LENS,
  paper: 'M14 2.5H7a2 2 0 0 0-2 2v15a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2v-12l-5-5v5h5M9 13h6M9 17h4',
  picture: `${CARD}${circle(8, 9.5, 1.3)}M3 18l6-4.5 3.5 2.5 4.5-5 5 5`,
};

export type IconName = keyof typeof PATHS;

/** Decorative: the text beside it, or its button's label, carries the meaning. */
export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export type Tone = 'good' | 'warn' | 'bad';

export function Badge({ name, tone }: { name: IconName; tone?: Tone }): ReactElement {
  return (
    <div className={`badge ${tone ?? ''}`}>
      <Icon name={name} />
    </div>
  );
}
