import { PADDED, restrict } from './cell';
import type { Field } from './layouts';
import type { Glyph } from './read-glyphs';

export interface Placement {
  glyph: number;
  position: number;
  /** Of the cheapest way to place every glyph up to this one. */
  cost: number;
  previous: Placement | null;
}

/** In the units of a negative log-likelihood. */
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

const START: Placement = { glyph: -1, position: -1, cost: 0, previous: null };

/** What it costs to go from one placement straight to another, passing over the glyphs and positions between. */
function stepCosts(glyphs: Glyph[], fields: Field[], pitch: number) {
  const missedBefore = [0];
  for (const [position, field] of fields.entries()) {
    const cost = PADDED.includes(field) ? COSTS.missedFiller : COSTS.missedCharacter;
    missedBefore.push((missedBefore.at(-1) as number) + (position === 0 ? COSTS.missedFirst : cost));
  }
  return (from: Placement, glyph: number, position: number): number => {
    const a = from === START ? undefined : glyphs[from.glyph];
    const b = glyphs[glyph];
    const cells = position - from.position;
    const offPitch = a && b ? Math.max(0, Math.abs((b.at - a.at) / pitch - cells) - JITTER) ** 2 / cells : 0;
    const missed = (missedBefore[position] as number) - (missedBefore[from.position + 1] as number);
    const strays = (glyph - from.glyph - 1) * (b ? COSTS.strayGlyph : COSTS.trailingGlyph);
    return missed + strays + offPitch * COSTS.offPitch;
  };
}

/** The `BEAM` cheapest placements, in order. Quicker than sorting them all. */
function cheapest(layers: Placement[][]): Placement[] {
  const kept: Placement[] = [];
  for (const layer of layers) {
    for (const placement of layer) {
      let at = kept.length;
      for (; at > 0 && (kept[at - 1] as Placement).cost > placement.cost; at--) {
        if (at < BEAM) kept[at] = kept[at - 1] as Placement;
      }
      if (at < BEAM) kept[at] = placement;
    }
  }
  return kept;
}

/**
 * The cheapest way to put glyphs on the positions of a line. The recogniser miscounts runs of fillers, but
 * the print is fixed-pitch: the gap between two glyphs says how many positions lie between them.
 */
export function placeGlyphs(
  glyphs: Glyph[],
  fields: Field[],
  pitch: number,
): { path: Placement[]; cost: number } {
  const costOfStep = stepCosts(glyphs, fields, pitch);
  const cheapestWayTo = (glyph: number, position: number, origins: Placement[]) => {
    const best: Placement = { glyph, position, cost: Infinity, previous: null };
    for (const from of origins) {
      // A step never lowers the cost, so most origins need no closer look.
      if (from.position >= position || from.cost >= best.cost) continue;
      const cost = from.cost + costOfStep(from, glyph, position);
      if (cost >= best.cost) continue;
      best.cost = cost;
      best.previous = from;
    }
    return best;
  };

  const layers: Placement[][] = [];
  for (const [glyph, { odds }] of glyphs.entries()) {
    const origins = [START, ...cheapest(layers.slice(-1 - MAX_STRAYS_IN_A_ROW))];
    const misfit = new Map(
      [...new Set(fields)].map((field) => [field, -Math.log(Math.max(...restrict(odds, field)))]),
    );
    layers.push(
      fields.map((field, position) => {
        const way = cheapestWayTo(glyph, position, origins);
        way.cost += misfit.get(field) as number;
        return way;
      }),
    );
  }

  const end = cheapestWayTo(glyphs.length, fields.length, [START].concat(...layers));
  const path: Placement[] = [];
  for (let step = end.previous; step?.previous; step = step.previous) path.unshift(step);
  return { path, cost: end.cost };
}
