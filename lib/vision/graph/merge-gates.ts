import { addWeights, type Graph, node, readersOf, replaceNodes } from './graph';

/** Turns `x + x * gate` into `x * (gate + 1)`. A gate is one number a channel, so this saves a whole tensor. */
export function mergeGates(graph: Graph): Graph {
  const one = addWeights(graph, [], Float32Array.of(1));
  for (const times of graph.nodes.filter(({ op }) => op === 'Mul')) {
    const [input = '', gate = ''] = times.inputs;
    const [plus, ...others] = readersOf(graph, times.output);
    if (plus?.op !== 'Add' || others.length > 0 || !plus.inputs.includes(input)) continue;
    const raised = node('Add', [gate, one], times.output);
    replaceNodes(graph, [times, plus], [raised, node('Mul', [input, raised.output], plus.output)]);
  }
  return graph;
}
