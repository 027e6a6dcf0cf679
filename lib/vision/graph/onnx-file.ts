import { onnx } from 'onnx-proto';
import type { Graph, Node, Weights } from './graph';

const { FLOAT } = onnx.TensorProto.DataType;
const FORMAT_VERSION = 8;
const COLOUR_CHANNELS = 3;

/** In pixels, or a name for a size that varies. */
type Size = number | string;

function toWeights({ dims, rawData, floatData }: onnx.ITensorProto): Weights {
  const values = rawData?.length
    ? new Float32Array(new Uint8Array(rawData).buffer)
    : Float32Array.from(floatData ?? []);
  return { shape: (dims ?? []).map(Number), values };
}

/** Reads a model as PP-OCR publishes it: each node has one output, and the weights are Constant nodes. */
export function readGraph(file: Uint8Array): Graph {
  const { graph, opsetImport } = onnx.ModelProto.decode(file);
  const weights = new Map<string, Weights>();
  const nodes: Node[] = [];
  for (const { opType, input, output, attribute } of graph?.node ?? []) {
    const each = {
      op: opType ?? '',
      inputs: input ?? [],
      output: output?.[0] ?? '',
      attributes: attribute ?? [],
    };
    const constant = each.op === 'Constant' ? each.attributes[0]?.t : null;
    if (constant?.dataType === FLOAT) weights.set(each.output, toWeights(constant));
    else nodes.push(each);
  }
  return {
    opset: Number(opsetImport[0]?.version),
    input: graph?.input?.[0]?.name ?? '',
    outputs: (graph?.output ?? []).map(({ name }) => name ?? ''),
    nodes,
    weights,
  };
}

function describeTensor(name: string, shape?: Size[]): onnx.IValueInfoProto {
  const dim = shape?.map((size) => (typeof size === 'number' ? { dimValue: size } : { dimParam: size }));
  return { name, type: { tensorType: { elemType: FLOAT, shape: dim && { dim } } } };
}

/** The bytes of an ONNX file that takes one image at a time. */
export function writeGraph(
  { opset, input, outputs, nodes, weights }: Graph,
  image: [height: Size, width: Size],
): Uint8Array {
  const used = new Set(nodes.flatMap(({ inputs }) => inputs));
  const graph: onnx.IGraphProto = {
    name: 'graph',
    node: nodes.map(({ op, inputs, output, attributes }) => ({
      opType: op,
      input: inputs,
      output: [output],
      attribute: attributes,
    })),
    initializer: [...weights]
      .filter(([name]) => used.has(name))
      .map(([name, { shape, values }]) => ({
        name,
        dims: shape,
        dataType: FLOAT,
        rawData: new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
      })),
    input: [describeTensor(input, [1, COLOUR_CHANNELS, ...image])],
    output: outputs.map((name) => describeTensor(name)),
  };
  return onnx.ModelProto.encode({
    irVersion: FORMAT_VERSION,
    graph,
    opsetImport: [{ version: opset }],
  }).finish();
}
