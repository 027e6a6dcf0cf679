import { addWeights, type Graph, node } from '../graph/graph';
import { FLOAT32, INT64 } from '../graph/onnx-fields';
import { allSymbols, hasOdds } from './symbols';

const SYMBOL_AXIS = 2;

/**
 * The recogniser's odds of every symbol at every step come to megabytes a line, which would be copied and
 * searched in JavaScript. This gives instead the likeliest symbol, its odds, and the odds that `hasOdds` picks.
 */
export function condenseOutput(graph: Graph): Graph {
  const [all = ''] = graph.outputs;
  const picked = allSymbols().flatMap((symbol, index) => (hasOdds(symbol) ? [index] : []));
  graph.nodes.push(
    node('ArgMax', [all], 'best/integer', { axis: SYMBOL_AXIS }),
    node('Cast', ['best/integer'], 'best', { to: FLOAT32 }),
    node('ReduceMax', [all], 'bestOdds', { axes: [SYMBOL_AXIS] }),
    node('Cast', [addWeights(graph, [picked.length], Float32Array.from(picked))], 'picked', { to: INT64 }),
    node('Gather', [all, 'picked'], 'odds', { axis: SYMBOL_AXIS }),
  );
  return { ...graph, outputs: ['best', 'bestOdds', 'odds'] };
}
