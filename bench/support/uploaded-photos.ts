import { cameraFrames } from './camera-frames';
export const uploadedPhotos = cameraFrames;
