import { addWeights, type Graph, type Node, node, weightsOf } from '../graph/graph';

/** The head doubles the map's size twice, each time turning a pixel into four. */
const PHASES = 4;
const ZOOM = 4;

type Head = [
  grow: Node,
  bias: Node,
  normalise: Node,
  relu: Node,
  finish: Node,
  lastBias: Node,
  sigmoid: Node,
];

/**
 * The text detector ends in two transposed convolutions, on the largest tensors that a worker ever holds.
 * Their kernels do not overlap, so plain convolutions can give each pixel's sixteen results as channels,
 * to be spread out at the end.
 */
export function flattenHead(graph: Graph): Graph {
  const start = graph.nodes.findIndex(({ op }) => op === 'ConvTranspose');
  const [grow, bias, normalise, relu, finish, lastBias, sigmoid] = graph.nodes.splice(start) as Head;
  const [first, second] = [weightsOf(graph, grow.inputs[1]), weightsOf(graph, finish.inputs[1])];
  const [inputs = 0, channels = 0] = first.shape;
  const wide = channels * PHASES;

  /** A value for each channel, repeated for its phases. */
  const repeated = (name: string | undefined, times: number): string => {
    const values = [...weightsOf(graph, name).values].flatMap((value) => Array<number>(times).fill(value));
    return addWeights(graph, [values.length], Float32Array.from(values));
  };
  const convolve = (input: string, rows: number, kernel: Float32Array, biases: string, output: string) =>
    node('Conv', [input, addWeights(graph, [rows, kernel.length / rows, 1, 1], kernel), biases], output);

  const growing = Float32Array.from(
    first.values,
    (_, at) => first.values[(at % inputs) * wide + Math.floor(at / inputs)] as number,
  );
  const finishing = Float32Array.from({ length: ZOOM ** 2 * wide }, (_, at) => {
    const [pixel, channel, phase] = [Math.floor(at / wide), Math.floor((at % wide) / PHASES), at % PHASES];
    const [y, x] = [Math.floor(pixel / ZOOM), pixel % ZOOM];
    const [coarse, fine] = [(y >> 1) * 2 + (x >> 1), (y & 1) * 2 + (x & 1)];
    return phase === coarse ? (second.values[channel * PHASES + fine] as number) : 0;
  });

  graph.nodes.push(
    convolve(grow.inputs[0] ?? '', wide, growing, repeated(bias.inputs[1], PHASES), bias.output),
    {
      ...normalise,
      inputs: [bias.output, ...normalise.inputs.slice(1).map((name) => repeated(name, PHASES))],
    },
    relu,
    convolve(relu.output, ZOOM ** 2, finishing, repeated(lastBias.inputs[1], ZOOM ** 2), lastBias.output),
    { ...sigmoid, output: 'stacked' },
    node('DepthToSpace', ['stacked'], sigmoid.output, { blocksize: ZOOM }),
  );
  return graph;
}
