import { type Graph, type Node, node, type Weights } from './graph';
import { ATTRIBUTE, FLOAT32, GRAPH, MODEL, NODE, OPSET, TENSOR, VALUE } from './onnx-fields';
import { bytesIn, decode, type Field, integersIn, textsIn } from './protobuf';

const messagesIn = (fields: Field[], id: number): Field[][] => bytesIn(fields, id).map(decode);

const fieldsOf = (node: Node, attribute: string): Field[] =>
  decode(node.attributes[attribute] ?? new Uint8Array());

/** An attribute that is an integer or a list of them; empty when the node does not have it. */
export function integersOf(node: Node, attribute: string): number[] {
  const fields = fieldsOf(node, attribute);
  return [...integersIn(fields, ATTRIBUTE.integer), ...integersIn(fields, ATTRIBUTE.integers)];
}

function toNode(fields: Field[]): Node {
  const attributes = bytesIn(fields, NODE.attribute).map((bytes) => [
    textsIn(decode(bytes), ATTRIBUTE.name)[0],
    bytes,
  ]);
  return {
    op: textsIn(fields, NODE.op)[0] ?? '',
    inputs: textsIn(fields, NODE.input),
    output: textsIn(fields, NODE.output)[0] ?? '',
    attributes: Object.fromEntries(attributes),
  };
}

const holdsFloats = (tensor: Field[]): boolean => integersIn(tensor, TENSOR.type)[0] === FLOAT32;

function toWeights(tensor: Field[]): Weights {
  const [bytes = []] = [...bytesIn(tensor, TENSOR.raw), ...bytesIn(tensor, TENSOR.floats)];
  return { shape: integersIn(tensor, TENSOR.shape), values: new Float32Array(new Uint8Array(bytes).buffer) };
}

/** Reads an ONNX file whose nodes have one output each. Constant floats become weights. */
export function readGraph(file: Uint8Array): Graph {
  const model = decode(file);
  const [fields = []] = messagesIn(model, MODEL.graph);
  const namesOf = (id: number) => messagesIn(fields, id).flatMap((value) => textsIn(value, VALUE.name));
  const graph: Graph = {
    opset: integersIn(messagesIn(model, MODEL.opset)[0] ?? [], OPSET.version)[0] ?? 0,
    input: namesOf(GRAPH.input)[0] ?? '',
    outputs: namesOf(GRAPH.output),
    nodes: [],
    weights: new Map(),
  };
  function addConstant(name: string, bytes: Uint8Array): void {
    const tensor = decode(bytes);
    if (holdsFloats(tensor)) graph.weights.set(name, toWeights(tensor));
    else graph.nodes.push(node('Constant', [], name, { value: { tensor: bytes } }));
  }
  for (const bytes of bytesIn(fields, GRAPH.initializer)) {
    addConstant(textsIn(decode(bytes), TENSOR.name)[0] ?? '', bytes);
  }
  for (const each of messagesIn(fields, GRAPH.node).map(toNode)) {
    const [constant] = each.op === 'Constant' ? bytesIn(fieldsOf(each, 'value'), ATTRIBUTE.tensor) : [];
    if (constant) addConstant(each.output, constant);
    else graph.nodes.push(each);
  }
  return graph;
}
