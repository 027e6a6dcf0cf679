import { createStore, type StoreApi } from 'zustand/vanilla';
import { type CameraFault, faultOf, foreseeFault } from './camera-fault';
import { chooseLens, type Facing, facingOf, nextLens } from './choose-lens';
import { inspectTrack } from './inspect-track';

/** A camera that was just closed stays busy for a moment. Each retry waits this much longer. */
const REOPEN_MS = 300;
const RETRIES = 3;
const FIRST_FRAME_MS = 5000;

/** A barcode needs about 1,300 pixels across a card, also when the phone is held upright. */
const IDEAL_SIZE = { environment: { width: 2560, height: 1440 }, user: { width: 1280, height: 720 } };

export interface CameraState {
  /** What to ask the browser for. Null closes the camera. */
  constraints: MediaTrackConstraints | null;
  fault: CameraFault | null;
  /** Set while frames flow. */
  frame: { width: number; height: number } | null;
  isMirrored: boolean;
  /** The camera's name, from which the server tells a virtual one. */
  label: string;
  /** Null where there is no torch. */
  torch: boolean | null;
  nextLensId: string | null;
}

export interface Camera {
  store: StoreApi<CameraState>;
  open(): void;
  close(): void;
  /** Reopens a stream that the system has ended, muted or left without frames. */
  revive(): void;
  switchLens(): void;
  toggleTorch(): Promise<void>;
  onStream(stream: MediaStream): Promise<void>;
  onFrames(video: HTMLVideoElement): void;
  onError(error: string | Error): void;
}

const CLOSED = { constraints: null, frame: null, torch: null };

/** The lens settled on for each side, so that the next photo opens it at once. */
const lensIds: Partial<Record<Facing, string>> = {};

/** Decides when and which camera is open. The view holds the one stream, for as long as `constraints` is set. */
export function createCamera(facing: Facing): Camera {
  const store = createStore<CameraState>(() => ({
    ...CLOSED,
    fault: null,
    isMirrored: false,
    label: '',
    nextLensId: null,
  }));
  const { getState, setState } = store;
  let track: MediaStreamTrack | undefined;
  let timer: number | undefined;
  let failures = 0;
  let isLensSettled = false;

  function close(): void {
    clearTimeout(timer);
    track?.stop();
    track = undefined;
    setState(CLOSED);
  }

  function request(): void {
    const fault = foreseeFault();
    const id = lensIds[facing];
    const lens = id ? { deviceId: { exact: id } } : { facingMode: facing };
    setState({ fault, constraints: fault ? null : { ...lens, ...IDEAL_SIZE[facing] } });
  }

  function reopen(): void {
    close();
    timer = window.setTimeout(request, REOPEN_MS * Math.max(failures, 1));
  }

  function fail(fault: CameraFault): void {
    const mayPass = fault === 'busy' || (fault === 'not_found' && lensIds[facing]);
    failures++;
    // If the lens that we picked keeps failing, let the browser pick.
    if (lensIds[facing] && (fault === 'not_found' || failures >= RETRIES)) {
      delete lensIds[facing];
      isLensSettled = true;
    }
    if (mayPass && failures <= RETRIES) {
      reopen();
      return;
    }
    close();
    setState({ fault });
  }

  function openLens(id: string): void {
    lensIds[facing] = id;
    reopen();
  }

  return {
    store,
    close,
    open() {
      failures = 0;
      if (!getState().constraints) request();
    },
    revive() {
      if (track && (track.readyState === 'ended' || track.muted)) reopen();
    },
    switchLens() {
      const { nextLensId } = getState();
      isLensSettled = true;
      if (nextLensId) openLens(nextLensId);
    },
    async toggleTorch() {
      const torch = !getState().torch;
      await track?.applyConstraints({ advanced: [{ torch } as MediaTrackConstraintSet] }).then(
        () => setState({ torch }),
        () => setState({ torch: null }),
      );
    },
    async onStream(stream) {
      const [opened] = stream.getVideoTracks();
      if (!opened) return fail('not_found');
      track = opened;
      opened.onended = reopen;
      timer = window.setTimeout(() => fail('busy'), FIRST_FRAME_MS);

      const { current, all, hasTorch } = await inspectTrack(opened);
      if (track !== opened) return;
      const best = chooseLens(all, current, facing);
      const wasPicked = lensIds[facing] === current.id && current.canFocus !== false;
      if (best.id !== current.id && !isLensSettled && !wasPicked) return openLens(best.id);
      setState({
        label: current.label,
        isMirrored: facingOf(current) !== 'environment',
        torch: hasTorch ? false : null,
        nextLensId: nextLens(all, current.id)?.id ?? null,
      });
    },
    onFrames({ videoWidth: width, videoHeight: height, readyState, HAVE_CURRENT_DATA }) {
      if (!track || !width || readyState < HAVE_CURRENT_DATA) return;
      clearTimeout(timer);
      failures = 0;
      const { frame } = getState();
      if (frame?.width !== width || frame.height !== height) setState({ frame: { width, height } });
    },
    onError: (error) => fail(faultOf(error)),
  };
}
