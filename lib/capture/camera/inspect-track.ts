import type { Lens } from './choose-lens';

/** Capabilities that phones have and TypeScript's DOM types lack. */
type Capabilities = MediaTrackCapabilities & { focusMode?: string[]; torch?: boolean };

const canFocusById = new Map<string, boolean>();

export interface OpenLens {
  current: Lens;
  all: Lens[];
  hasTorch: boolean;
}

/** Describes the open lens and lists the others without opening them: a second stream would kill the first. */
export async function inspectTrack(track: MediaStreamTrack): Promise<OpenLens> {
  const { deviceId: id = '', facingMode } = track.getSettings();
  const { focusMode, torch }: Capabilities = track.getCapabilities?.() ?? {};
  if (focusMode) canFocusById.set(id, focusMode.includes('continuous'));

  const devices = await navigator.mediaDevices.enumerateDevices().catch(() => []);
  const all = devices
    .filter(({ kind, deviceId }) => kind === 'videoinput' && deviceId)
    .map((device) => ({
      id: device.deviceId,
      label: device.label,
      facing:
        (device as InputDeviceInfo).getCapabilities?.().facingMode?.[0] ??
        (device.deviceId === id ? facingMode : undefined),
      canFocus: canFocusById.get(device.deviceId),
    }));
  const current = all.find((lens) => lens.id === id) ?? { id, label: track.label, facing: facingMode };
  return { current, all, hasTorch: torch === true };
}
