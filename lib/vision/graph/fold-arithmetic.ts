import { type Graph, type Node, node, readersOf, replaceNodes, scaleChannels, weightsOf } from './graph';

/** `x * scale + shift`, as a Mul node and an Add node. */
interface Affine {
  nodes: [Node, Node];
  input: string;
  output: string;
  scale: number;
  shift: number;
}

function scalarIn(graph: Graph, { inputs }: Node): number | undefined {
  return inputs.map((name) => graph.weights.get(name)?.values).find((values) => values?.length === 1)?.[0];
}

function onlyReader(graph: Graph, name: string): Node | undefined {
  const readers = readersOf(graph, name);
  return readers.length === 1 ? readers[0] : undefined;
}

function affineAfter(graph: Graph, input: string): Affine | undefined {
  const times = onlyReader(graph, input);
  const plus = times?.op === 'Mul' ? onlyReader(graph, times.output) : undefined;
  if (!times || plus?.op !== 'Add') return undefined;
  const [scale, shift] = [scalarIn(graph, times), scalarIn(graph, plus)];
  if (scale === undefined || shift === undefined) return undefined;
  return { nodes: [times, plus], input, output: plus.output, scale, shift };
}

function foldBack(graph: Graph, conv: Node, { nodes, output, scale, shift }: Affine): void {
  const [kernel, bias] = [weightsOf(graph, conv.inputs[1]), weightsOf(graph, conv.inputs[2])];
  for (let at = 0; at < kernel.values.length; at++) kernel.values[at] = (kernel.values[at] as number) * scale;
  bias.values = bias.values.map((value) => value * scale + shift);
  conv.output = output;
  replaceNodes(graph, nodes, []);
}

function foldForward(graph: Graph, conv: Node, { input, scale, shift }: Affine): void {
  const [{ values }, bias] = [weightsOf(graph, conv.inputs[1]), weightsOf(graph, conv.inputs[2])];
  const taps = values.length / bias.values.length;
  bias.values = bias.values.map((value, channel) => {
    let sum = 0;
    for (let at = channel * taps; at < (channel + 1) * taps; at++) {
      sum += values[at] as number;
      values[at] = (values[at] as number) * scale;
    }
    return value + sum * shift;
  });
  conv.inputs[0] = input;
}

/** Padding is zero after the shift, not before it, so a padded convolution cannot absorb one. */
const canAbsorb = ({ op, inputs, attributes }: Node): boolean =>
  op === 'Conv' &&
  inputs.length === 3 &&
  !attributes.some(({ name, ints }) => name === 'pads' && ints?.some((pad) => Number(pad) !== 0));

function foldOrConvolve(graph: Graph, affine: Affine, channels: number): void {
  const { nodes, input, output, scale, shift } = affine;
  const readers = readersOf(graph, output);
  if (readers.every(canAbsorb)) {
    for (const reader of readers) foldForward(graph, reader, affine);
    replaceNodes(graph, nodes, []);
    return;
  }
  const each = (value: number) => new Float32Array(channels).fill(value);
  replaceNodes(graph, nodes, [scaleChannels(graph, input, output, each(scale), each(shift))]);
}

/** `x * clip(x + 3, 0, 6) / 6` in two nodes rather than four. Returns its output, if `input` has one. */
function shortenHardSwish(graph: Graph, input: string): string | undefined {
  const [plus, times] = readersOf(graph, input);
  if (plus?.op !== 'Add' || scalarIn(graph, plus) !== 3 || times?.op !== 'Mul') return undefined;
  const [clip, divide] = [onlyReader(graph, plus.output), onlyReader(graph, times.output)];
  if (clip?.op !== 'Clip' || divide?.op !== 'Div' || scalarIn(graph, divide) !== 6) return undefined;
  const gate = node('HardSigmoid', [input], clip.output, { alpha: { float: 1 / 6 }, beta: { float: 0.5 } });
  replaceNodes(graph, [plus, clip, times, divide], [gate, node('Mul', [input, gate.output], divide.output)]);
  return divide.output;
}

/**
 * PP-OCR follows each convolution with eight steps of arithmetic on single numbers. Each is a pass over
 * memory, and makes the runtime leave the blocked layout that its fast convolutions need. This moves them
 * into the weights, which changes the results only by rounding.
 */
export function foldArithmetic(graph: Graph): Graph {
  for (const conv of graph.nodes.filter(({ op, inputs }) => op === 'Conv' && inputs.length === 3)) {
    const before = affineAfter(graph, conv.output);
    if (before) foldBack(graph, conv, before);
    const activated = shortenHardSwish(graph, conv.output);
    const after = activated && affineAfter(graph, activated);
    if (after) foldOrConvolve(graph, after, weightsOf(graph, conv.inputs[2]).values.length);
  }
  return graph;
}
