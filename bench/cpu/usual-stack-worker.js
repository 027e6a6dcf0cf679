// @ts-nocheck: this runs in the folder where the benchmark installs its packages, which the project lacks.
import Ocr from '@gutenye/ocr-node';
import faceapi from '@vladmandic/face-api/dist/face-api.node-wasm.js';
import sharp from 'sharp';

const { tf, nets } = faceapi;
await tf.setBackend('wasm');
for (const net of [nets.ssdMobilenetv1, nets.faceLandmark68Net, nets.faceRecognitionNet, nets.ageGenderNet]) {
  await net.loadFromDisk(`${import.meta.dirname}/node_modules/@vladmandic/face-api/model`);
}
const ocr = await Ocr.create(JSON.parse(process.argv[2]));

async function findFace(file, { withAge }) {
  const { data, info } = await sharp(file).raw().toBuffer({ resolveWithObject: true });
  const image = tf.tensor3d(data, [info.height, info.width, info.channels]);
  const task = faceapi.detectSingleFace(image).withFaceLandmarks();
  const face = await (withAge ? task.withAgeAndGender() : task).withFaceDescriptor();
  image.dispose();
  return face;
}

process.on('message', async ({ document, selfie }) => {
  const lines = await ocr.detect(document);
  await findFace(document, { withAge: false });
  const face = await findFace(selfie, { withAge: true });
  process.send(lines.length > 0 && face !== undefined);
});
process.on('disconnect', () => process.exit());
process.send('ready');
