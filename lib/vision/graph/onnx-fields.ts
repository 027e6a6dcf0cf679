// The numbers that onnx.proto gives to the fields and types used here.
export const MODEL = { version: 1, graph: 7, opset: 8 };
export const OPSET = { version: 2 };
export const GRAPH = { node: 1, name: 2, initializer: 5, input: 11, output: 12 };
export const NODE = { input: 1, output: 2, op: 4, attribute: 5 };
export const ATTRIBUTE = { name: 1, float: 2, integer: 3, text: 4, tensor: 5, integers: 8, type: 20 };
export const ATTRIBUTE_TYPE = { float: 1, integer: 2, text: 3, tensor: 4, integers: 7 };
export const TENSOR = { shape: 1, type: 2, floats: 4, name: 8, raw: 9 };
export const VALUE = { name: 1, type: 2 };
export const TYPE = { tensor: 1 };
export const TENSOR_TYPE = { element: 1, shape: 2 };
export const SHAPE = { dimension: 1 };
export const DIMENSION = { size: 1, name: 2 };
export const FLOAT32 = 1;
export const INT64 = 7;
