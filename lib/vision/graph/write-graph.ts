import type { Graph, Node, Weights } from './graph';
import {
  DIMENSION,
  FLOAT32,
  GRAPH,
  MODEL,
  NODE,
  OPSET,
  SHAPE,
  TENSOR,
  TENSOR_TYPE,
  TYPE,
  VALUE,
} from './onnx-fields';
import { integerField, type Pieces, sizedField } from './protobuf';

const FORMAT_VERSION = 8;
const COLOUR_CHANNELS = 3;

/** In pixels, or a name for a size that varies. */
type Size = number | string;

const encodeNode = ({ op, inputs, output, attributes }: Node): Pieces => [
  ...inputs.flatMap((input) => sizedField(NODE.input, input)),
  ...sizedField(NODE.output, output),
  ...sizedField(NODE.op, op),
  ...Object.values(attributes).flatMap((attribute) => sizedField(NODE.attribute, [attribute])),
];

const encodeWeights = (name: string, { shape, values }: Weights): Pieces => [
  ...shape.flatMap((size) => integerField(TENSOR.shape, size)),
  ...integerField(TENSOR.type, FLOAT32),
  ...sizedField(TENSOR.name, name),
  ...sizedField(TENSOR.raw, [new Uint8Array(values.buffer, values.byteOffset, values.byteLength)]),
];

const encodeDimension = (size: Size): Pieces =>
  sizedField(
    SHAPE.dimension,
    typeof size === 'number' ? integerField(DIMENSION.size, size) : sizedField(DIMENSION.name, size),
  );

function encodeValue(name: string, shape?: Size[]): Pieces {
  const tensor = [
    ...integerField(TENSOR_TYPE.element, FLOAT32),
    ...(shape ? sizedField(TENSOR_TYPE.shape, shape.flatMap(encodeDimension)) : []),
  ];
  return [...sizedField(VALUE.name, name), ...sizedField(VALUE.type, sizedField(TYPE.tensor, tensor))];
}

/** The bytes of an ONNX file that takes one image at a time. */
export function writeGraph(
  { opset, input, outputs, nodes, weights }: Graph,
  image: [height: Size, width: Size],
): Uint8Array {
  const used = new Set(nodes.flatMap(({ inputs }) => inputs));
  const graph = [
    ...nodes.flatMap((each) => sizedField(GRAPH.node, encodeNode(each))),
    ...sizedField(GRAPH.name, 'graph'),
    ...[...weights].flatMap(([name, each]) =>
      used.has(name) ? sizedField(GRAPH.initializer, encodeWeights(name, each)) : [],
    ),
    ...sizedField(GRAPH.input, encodeValue(input, [1, COLOUR_CHANNELS, ...image])),
    ...outputs.flatMap((name) => sizedField(GRAPH.output, encodeValue(name))),
  ];
  return Buffer.concat([
    ...integerField(MODEL.version, FORMAT_VERSION),
    ...sizedField(MODEL.graph, graph),
    ...sizedField(MODEL.opset, integerField(OPSET.version, opset)),
  ]);
}
