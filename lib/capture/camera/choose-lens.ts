export type Facing = 'user' | 'environment';

export interface Lens {
  id: string;
  /** In the language of the device. */
  label: string;
  /** Where the browser tells. */
  facing?: string;
  /** Known only once the lens has been open. */
  canFocus?: boolean;
}

const BACK =
  /back|rear|environment|rück|arrière|tras[ae]|poster|achter|tyl|arka|задн|тыл|خلف|पीछे|बैक|后置|後置|背面|후면/i;
const FRONT =
  /front|user|facetime|vorder|avant|anterior|voor|przed|ön |передн|фронт|أمام|सामने|फ़्रंट|前置|前面|전면/i;
const INFRARED = /\bIR\b|infra|红外|赤外/i;
const SPECIAL =
  /ultra|t[eé]l[eé]|ma[ck]ro|depth|lidar|desk view|сверхширок|надширок|теле|فائق|مقرب|अल्ट्रा|超广角|超廣角|超広角|长焦|望遠|초광각|망원/i;

export function facingOf({ facing, label }: Lens): string | undefined {
  if (facing) return facing;
  if (BACK.test(label)) return 'environment';
  return FRONT.test(label) ? 'user' : undefined;
}

/** Lower is better. Each term outweighs all those after it. */
function penalty(lens: Lens, wanted: Facing): number {
  const facing = facingOf(lens);
  // Android names lenses only by number, and the main one has the lowest.
  const number = Number(lens.label.match(/^camera2? (\d+)/)?.[1] ?? 0);
  return (
    (INFRARED.test(lens.label) ? 8000 : 0) +
    (facing && facing !== wanted ? 4000 : 0) +
    (SPECIAL.test(lens.label) ? 2000 : 0) +
    (facing === 'environment' && lens.canFocus === false ? 1000 : 0) +
    Math.min(number, 999)
  );
}

/** The best lens for the job. On a tie the browser's own choice stands. */
export function chooseLens(lenses: Lens[], current: Lens, wanted: Facing): Lens {
  return lenses.reduce(
    (best, lens) => (penalty(lens, wanted) < penalty(best, wanted) ? lens : best),
    current,
  );
}

/** The lens that the switch button goes to, or undefined when there is no other worth having. */
export function nextLens(lenses: Lens[], currentId: string): Lens | undefined {
  const usable = lenses.filter((lens) => !INFRARED.test(lens.label));
  const next = usable[(usable.findIndex((lens) => lens.id === currentId) + 1) % usable.length];
  return next?.id === currentId ? undefined : next;
}
