import { type RefObject, useEffect, useRef, useState } from 'react';
import type Webcam from 'react-webcam';
import { useStore } from 'zustand';
import type { Facing } from '@/lib/capture/camera/choose-lens';
import { type Camera, type CameraState, createCamera } from '@/lib/capture/camera/create-camera';
import { watchPage } from '@/lib/capture/camera/watch-page';

export interface OpenCamera extends CameraState {
  camera: Camera;
  webcam: RefObject<Webcam | null>;
  /** Set while frames flow. */
  video: HTMLVideoElement | null;
}

/** The camera, open for as long as the component is mounted and the page is in view. */
export function useCamera(facing: Facing): OpenCamera {
  const [camera] = useState(() => createCamera(facing));
  const webcam = useRef<Webcam>(null);
  useEffect(() => watchPage(camera, () => webcam.current?.video), [camera]);
  const state = useStore(camera.store);
  return { ...state, camera, webcam, video: (state.frame && webcam.current?.video) ?? null };
}
