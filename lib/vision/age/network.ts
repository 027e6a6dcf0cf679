import { type Attributes, addWeights, type Graph, node, type Weights } from '../graph/graph';

/** The last in which Clip takes its bounds as attributes. */
const OPSET = 10;
/** TensorFlow's "same". */
export const SAME_PADDING = { auto_pad: 'SAME_UPPER' };

interface Convolution {
  /** In TensorFlow's order: height, width, inputs, outputs. */
  kernel: Weights;
  stride?: number;
  isDepthwise?: boolean;
  /** One for each output, applied before the bias. */
  scales?: Weights;
  bias?: Weights;
}

/** Builds an ONNX graph from TensorFlow's layers, one at a time. Each method returns its output's name. */
export class Network {
  readonly input = 'pixels';
  readonly #graph: Graph = { opset: OPSET, input: this.input, outputs: [], nodes: [], weights: new Map() };

  add(op: string, inputs: string[], attributes?: Attributes): string {
    const output = `${op}/${this.#graph.nodes.length}`;
    this.#graph.nodes.push(node(op, inputs, output, attributes));
    return output;
  }

  convolve(input: string, { kernel, stride = 1, isDepthwise, scales, bias }: Convolution): string {
    const [height = 1, width = 1, from = 1, to = 1] = kernel.shape;
    const [inputs, outputs, taps] = [isDepthwise ? 1 : from, isDepthwise ? from : to, height * width];
    const values = new Float32Array(kernel.values.length);
    for (let tap = 0, at = 0; tap < taps; tap++) {
      for (let channel = 0; channel < inputs; channel++) {
        for (let output = 0; output < outputs; output++, at++) {
          values[(output * inputs + channel) * taps + tap] =
            (kernel.values[at] as number) * (scales?.values[output] ?? 1);
        }
      }
    }
    const weights = [
      addWeights(this.#graph, [outputs, inputs, height, width], values),
      addWeights(this.#graph, [outputs], bias?.values ?? new Float32Array(outputs)),
    ];
    return this.add('Conv', [input, ...weights], {
      ...SAME_PADDING,
      kernel_shape: [height, width],
      strides: [stride, stride],
      group: isDepthwise ? outputs : 1,
    });
  }

  /** The mean of each channel, as a row. */
  average(input: string): string {
    return this.add('Flatten', [this.add('GlobalAveragePool', [input])]);
  }

  dense(input: string, kernel: Weights, bias: Weights): string {
    const weights = [kernel, bias].map(({ shape, values }) => addWeights(this.#graph, shape, values));
    return this.add('Gemm', [input, ...weights]);
  }

  finish(output: string): Graph {
    return { ...this.#graph, outputs: [output] };
  }
}
