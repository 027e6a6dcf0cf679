import * as tf from '@tensorflow/tfjs-core';

const MEAN_RGB = [122.782, 117.001, 104.298];

/** face-api ships its age model as bare weights; this is the network that they belong to. Returns years. */
export function runTinyXception(weights: tf.NamedTensorMap, pixels: tf.Tensor4D): number {
  type Layer = (input: tf.Tensor4D, name: string) => tf.Tensor4D;
  const weight = (name: string) => weights[name] as tf.Tensor4D;

  const halve: Layer = (input, name) =>
    tf.add(tf.conv2d(input, weight(`${name}/filters`), 2, 'same'), weight(`${name}/bias`));
  const separable: Layer = (input, name) => {
    const [depthwise, pointwise] = [weight(`${name}/depthwise_filter`), weight(`${name}/pointwise_filter`)];
    return tf.add(tf.separableConv2d(input, depthwise, pointwise, 1, 'same'), weight(`${name}/bias`));
  };
  const stack = (input: tf.Tensor4D, name: string, layers: number[]) =>
    layers.reduce((output, layer) => separable(tf.relu(output), `${name}/separable_conv${layer}`), input);
  const reduction: Layer = (input, name) =>
    tf.add(tf.maxPool(stack(input, name, [0, 1]), 3, 2, 'same'), halve(input, `${name}/expansion_conv`));
  const residual: Layer = (input, name) => tf.add(stack(input, name, [0, 1, 2]), input);

  let output = tf.relu(halve(tf.div(tf.sub(pixels, MEAN_RGB), 256), 'entry_flow/conv_in'));
  output = reduction(output, 'entry_flow/reduction_block_0');
  output = reduction(output, 'entry_flow/reduction_block_1');
  output = residual(output, 'middle_flow/main_block_0');
  output = residual(output, 'middle_flow/main_block_1');
  output = reduction(output, 'exit_flow/reduction_block');
  output = tf.relu(separable(output, 'exit_flow/separable_conv'));
  const age = tf.add(tf.matMul(tf.mean(output, [1, 2]), weight('fc/age/weights')), weight('fc/age/bias'));
  return age.dataSync()[0] as number;
}
