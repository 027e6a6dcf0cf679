import { onnx } from 'onnx-proto';

export interface Weights {
  shape: number[];
  values: Float32Array;
}

export interface Node {
  op: string;
  inputs: string[];
  output: string;
  attributes: onnx.IAttributeProto[];
}

/** A network with one input, as ONNX describes it. Nodes are in the order that they run. */
export interface Graph {
  opset: number;
  input: string;
  outputs: string[];
  nodes: Node[];
  weights: Map<string, Weights>;
}

/** A number is an integer, unless it is wrapped as `{ float }`. */
export type Attributes = Record<string, number | number[] | string | { float: number }>;

function toAttribute([name, value]: [string, Attributes[string]]): onnx.IAttributeProto {
  const { INT, INTS, FLOAT, STRING } = onnx.AttributeProto.AttributeType;
  if (typeof value === 'number') return { name, type: INT, i: value };
  if (typeof value === 'string') return { name, type: STRING, s: Buffer.from(value) };
  return 'float' in value ? { name, type: FLOAT, f: value.float } : { name, type: INTS, ints: value };
}

export function node(op: string, inputs: string[], output: string, attributes: Attributes = {}): Node {
  return { op, inputs, output, attributes: Object.entries(attributes).map(toAttribute) };
}

/** Returns the name that a node can take them by. */
export function addWeights(graph: Graph, shape: number[], values: Float32Array): string {
  const name = `weights/${graph.weights.size}`;
  graph.weights.set(name, { shape, values });
  return name;
}

export function weightsOf(graph: Graph, name: string | undefined): Weights {
  const weights = graph.weights.get(name ?? '');
  if (!weights) throw new Error(`The model has no weights called ${name}.`);
  return weights;
}

export const readersOf = (graph: Graph, name: string): Node[] =>
  graph.nodes.filter(({ inputs }) => inputs.includes(name));

export function replaceNodes(graph: Graph, old: Node[], replacements: Node[]): void {
  graph.nodes = graph.nodes.flatMap((each) =>
    each === old.at(-1) ? replacements : old.includes(each) ? [] : each,
  );
}

/** Multiplies each channel and adds to it. As a convolution, because those stay in the runtime's blocked layout. */
export function scaleChannels(
  graph: Graph,
  input: string,
  output: string,
  scales: Float32Array,
  shifts: Float32Array = new Float32Array(scales.length),
): Node {
  const { length } = scales;
  const weights = [addWeights(graph, [length, 1, 1, 1], scales), addWeights(graph, [length], shifts)];
  return node('Conv', [input, ...weights], output, { group: length, kernel_shape: [1, 1] });
}
