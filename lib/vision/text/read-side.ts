import type { DocumentEvidence, MrzReading, PlacedLine } from '../evidence';
import { contains, type Region, scaled } from '../image/region';
import { glanceAt, readMrz } from '../mrz/read-mrz';
import { contentOf, type FoundDocument } from '../page/found-document';
import { pageOf } from '../page/page-of-zone';
import type { TextLayout } from './layout';
import { searchTextOn } from './locate-text';
import { inReadingOrder, readPrint } from './read-print';

/** `all`: no more print could change anything. `lacking`: something that the side should have was not read. */
export type Yield = 'all' | 'enough' | 'lacking';
export type WeighPrint = (mrz: MrzReading | null, print: PlacedLine[]) => Yield;

/** In line heights: all of a side with a portrait, labels included, and the larger print of any other. */
const LENGTH_BUDGET = { front: 280, back: 150 };
const AROUND_CONTENT = 1.15;

/** Reads a side's code and as much of its print as is of use, looking again more closely for what is lacking. */
export async function readSide(
  { image, layout, zone, portrait }: FoundDocument,
  side: 'front' | 'back',
  weigh: WeighPrint,
): Promise<Pick<DocumentEvidence, 'mrz' | 'print'>> {
  if (!layout) return { mrz: null, print: [] };
  const isPrint = (line: Region) => !zone?.rows.some((row) => contains(row, line));
  const read = (text: TextLayout, budget: number, isEnough?: (print: PlacedLine[]) => boolean) =>
    readPrint(image, { ...text, area: layout.area, lines: text.lines.filter(isPrint) }, budget, isEnough);
  const again = async (isEnough?: (print: PlacedLine[]) => boolean) => {
    const closer = await searchTextOn(
      image,
      scaled(zone ? pageOf(zone, 'inner') : contentOf(layout, portrait), AROUND_CONTENT),
    );
    return closer ? read(closer, LENGTH_BUDGET.front, isEnough) : [];
  };
  const budget = LENGTH_BUDGET[portrait ? 'front' : side];

  if (!zone) {
    const print = await read(layout, budget);
    const second = portrait && side === 'front' && weigh(null, print) === 'lacking' ? await again() : null;
    return { mrz: null, print: second && weigh(null, second) !== 'lacking' ? second : print };
  }

  const glance = glanceAt(zone);
  // A card's code beside its holder's details is a scan of both sides, which its title has to show.
  const mayStop = glance.integrity === 'verified' && glance.format !== 'TD1';
  const print = await read(layout, budget, (some) => mayStop && weigh(glance, some) === 'all');
  const mrz = await readMrz(image, zone, print);
  // A card's print is on its other side.
  const isLacking = (more: PlacedLine[]) => weigh(mrz, [...print, ...more]) === 'lacking';
  if (!portrait || mrz.format === 'TD1' || mrz.integrity !== 'verified' || !isLacking([]))
    return { mrz, print };
  const more = await again((some) => !isLacking(some));
  const isNew = ({ text }: PlacedLine) => !print.some((line) => line.text === text);
  return { mrz, print: inReadingOrder([...print, ...more.filter(isNew)]) };
}
