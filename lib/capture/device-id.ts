import { DEVICE_PREFIX, newDeviceId } from '@/lib/sdk/protocol';

const STORAGE_KEY = 'selfproof.device';

/**
 * A random id that names this browser across reloads. Where storage is blocked, even touching it
 * throws; the window's name then carries the id, and the embed script presets it for its frame.
 */
export function deviceId(): string {
  let id = window.name.startsWith(DEVICE_PREFIX) ? window.name : newDeviceId();
  try {
    id = localStorage.getItem(STORAGE_KEY) ?? id;
    localStorage.setItem(STORAGE_KEY, id);
  } catch {
    window.name = id;
  }
  return id;
}
