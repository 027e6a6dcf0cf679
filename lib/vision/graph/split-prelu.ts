import { type Graph, type Node, node, scaleChannels, weightsOf } from './graph';

function split(graph: Graph, { inputs: [input = '', slopeName], output }: Node): Node[] {
  const slopes = weightsOf(graph, slopeName).values;
  const [positive, extra, sloped] = [`${output}/positive`, `${output}/extra`, `${output}/sloped`];
  return [
    node('Relu', [input], positive),
    scaleChannels(
      graph,
      positive,
      extra,
      slopes.map((slope) => 1 - slope),
    ),
    scaleChannels(graph, input, sloped, slopes),
    node('Add', [sloped, extra], output),
  ];
}

/**
 * The runtime's PRelu branches on every value and cannot work in its blocked layout, so it takes half of a
 * face model's time. `slope * x + (1 - slope) * relu(x)` is the same function, in nodes that are fast.
 */
export function splitPrelu(graph: Graph): Graph {
  graph.nodes = graph.nodes.flatMap((each) => (each.op === 'PRelu' ? split(graph, each) : each));
  return graph;
}
