import { FIELD_ALPHABETS, FILLER, type Field, MRZ_ALPHABET } from './layouts';
import type { Glyph } from './read-glyphs';

/** The odds of each MRZ character at one position. */
export type Cell = number[];

export interface FittedLine {
  cells: Cell[];
  /** Roughly the negative log-likelihood that the glyphs are this line. */
  cost: number;
  /** Where the whole line starts and ends, judging by its pitch, from 0 to 1 along what was looked at. */
  span: [number, number];
}

/** Where a field rules a character out, its odds go to the one that it looks like. */
const LOOK_ALIKES = ['0O', '0D', '0Q', '1I', '1L', '2Z', '5S', '6G', '7T', '8B', '4A', '<K', '<C'];
const LOOK_ALIKE_SHARE = 0.5;
const FILLER_INDEX = MRZ_ALPHABET.indexOf(FILLER);
const FLOOR = 1e-4;
const UNSEEN_ODDS = 0.03;
const COSTS = {
  strayGlyph: 4,
  trailingGlyph: 3,
  missedFiller: 0.25,
  missedCharacter: 5,
  missedFirst: 8,
  offPitch: 16,
};
const MAX_STRAYS_IN_A_ROW = 2;
/** In pitches: the recogniser places a glyph only this exactly. */
const JITTER = 0.3;
const BEAM = 30;
/** Each end of a line is placed by this many glyphs, so that one misplaced glyph does not shift it. */
const ANCHORS = 7;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** The fields that run out in fillers, which the recogniser tends to skip. */
const PADDED: Field[] = ['name', 'givenNames', 'optional', 'optionalCheck', 'extra'];

/** For each MRZ character, the indices of those whose odds it takes over; null if the field rules it out. */
function twinsIn(alphabet: string): (number[] | null)[] {
  return [...MRZ_ALPHABET].map((character) => {
    if (!alphabet.includes(character)) return null;
    return LOOK_ALIKES.filter((pair) => pair.includes(character))
      .map((pair) => pair.replace(character, ''))
      .filter((twin) => !alphabet.includes(twin))
      .map((twin) => MRZ_ALPHABET.indexOf(twin));
  });
}
const TWINS = Object.fromEntries(
  Object.entries(FIELD_ALPHABETS).map(([field, alphabet]) => [field, twinsIn(alphabet)]),
);

function restrict(odds: number[], field: Field): number[] {
  return (TWINS[field] ?? []).map(
    (twins, index) =>
      twins?.reduce((sum, twin) => sum + (odds[twin] ?? 0) * LOOK_ALIKE_SHARE, (odds[index] ?? 0) + FLOOR) ??
      0,
  );
}

/** A position where nothing was seen: probably a filler if the field is padded, otherwise anyone's guess. */
function unseen(field: Field): Cell {
  const odds = [...MRZ_ALPHABET].map((_, index) =>
    index === FILLER_INDEX && PADDED.includes(field) ? 1 : UNSEEN_ODDS,
  );
  return restrict(odds, field);
}

interface Placement {
  glyph: number;
  position: number;
  cost: number;
  previous: Placement | null;
}

const cheapest = (placements: Placement[]) => placements.sort((a, b) => a.cost - b.cost).slice(0, BEAM);

/**
 * Places glyphs on the positions of a line. The recogniser miscounts runs of fillers, but the print is
 * fixed-pitch: the gap between two glyphs says how many positions lie between them.
 */
export function fitLine(glyphs: Glyph[], fields: Field[]): FittedLine {
  const pitch = estimatePitch(glyphs, fields.length);
  const missedBefore = [0];
  for (const [position, field] of fields.entries()) {
    const cost = PADDED.includes(field) ? COSTS.missedFiller : COSTS.missedCharacter;
    missedBefore.push((missedBefore.at(-1) as number) + (position === 0 ? COSTS.missedFirst : cost));
  }
  const costOfStep = (from: Placement, glyph: number, position: number) => {
    const a = glyphs[from.glyph];
    const b = glyphs[glyph];
    const cells = position - from.position;
    const offPitch = a && b ? Math.max(0, Math.abs((b.at - a.at) / pitch - cells) - JITTER) ** 2 / cells : 0;
    const missed = (missedBefore[position] as number) - (missedBefore[from.position + 1] as number);
    return (
      from.cost +
      missed +
      (glyph - from.glyph - 1) * (b ? COSTS.strayGlyph : COSTS.trailingGlyph) +
      offPitch * COSTS.offPitch
    );
  };
  const start: Placement = { glyph: -1, position: -1, cost: 0, previous: null };
  const placements: Placement[][] = [];
  const cheapestWayTo = (glyph: number, position: number, origins: Placement[]) => {
    const best: Placement = { glyph, position, cost: Infinity, previous: null };
    for (const from of origins) {
      const cost = from.position < position ? costOfStep(from, glyph, position) : Infinity;
      if (cost >= best.cost) continue;
      best.cost = cost;
      best.previous = from;
    }
    return best;
  };

  const restricted = glyphs.map(
    ({ odds }) => new Map([...new Set(fields)].map((f) => [f, restrict(odds, f)])),
  );
  for (const [glyph, byField] of restricted.entries()) {
    const origins = [start, ...cheapest(placements.slice(-1 - MAX_STRAYS_IN_A_ROW).flat())];
    placements.push(
      fields.map((field, position) => {
        const way = cheapestWayTo(glyph, position, origins);
        return { ...way, cost: way.cost - Math.log(Math.max(...(byField.get(field) as Cell))) };
      }),
    );
  }

  const end = cheapestWayTo(glyphs.length, fields.length, [start, ...placements.flat()]);
  const cells = fields.map(unseen);
  const path: Placement[] = [];
  for (let step = end.previous; step?.previous; step = step.previous) path.unshift(step);
  for (const { glyph, position } of path)
    cells[position] = restricted[glyph]?.get(fields[position] as Field) as Cell;
  const edge = (anchors: Placement[], position: number) =>
    median(
      anchors.map((anchor) => (glyphs[anchor.glyph] as Glyph).at + (position - anchor.position) * pitch),
    );
  const from = edge(path.slice(0, ANCHORS), -0.5) ?? 0;
  const to = edge(path.slice(-ANCHORS), fields.length - 0.5) ?? 1;
  return { cells: cells.map(toShares), cost: end.cost, span: [from, to] };
}

export function toShares(odds: number[]): Cell {
  const total = odds.reduce((sum, value) => sum + value, 0);
  return odds.map((value) => value / total);
}

/** From the gaps of about one position, since steps are too coarse for any single gap to tell. */
function estimatePitch(glyphs: Glyph[], length: number): number {
  const gaps = glyphs.slice(1).map(({ at }, index) => at - (glyphs[index] as Glyph).at);
  const typical = median(gaps) ?? 1 / length;
  const single = gaps.filter((gap) => gap > typical * 0.45 && gap < typical * 1.55);
  return single.length > 0 ? single.reduce((sum, gap) => sum + gap, 0) / single.length : typical;
}
