import { isCanvasScrambled } from './is-canvas-scrambled';

export type CameraFault =
  | 'insecure'
  | 'frame'
  | 'policy'
  | 'unsupported'
  | 'denied'
  | 'denied_by_system'
  | 'not_found'
  | 'busy'
  | 'scrambled';

interface Policy {
  allowsFeature(feature: string): boolean;
}

const FAULTS: Record<string, CameraFault> = {
  NotAllowedError: 'denied',
  SecurityError: 'denied',
  NotFoundError: 'not_found',
  OverconstrainedError: 'not_found',
  NotReadableError: 'busy',
  AbortError: 'busy',
};

/** What rules the camera out before asking for it. Browsers report most of these as a denied permission. */
export function foreseeFault(): CameraFault | null {
  if (!isSecureContext) return 'insecure';
  const { permissionsPolicy, featurePolicy } = document as {
    permissionsPolicy?: Policy;
    featurePolicy?: Policy;
  };
  if ((permissionsPolicy ?? featurePolicy)?.allowsFeature('camera') === false) {
    return window.parent === window ? 'policy' : 'frame';
  }
  if (typeof navigator.mediaDevices?.getUserMedia !== 'function') return 'unsupported';
  return isCanvasScrambled() ? 'scrambled' : null;
}

export function faultOf(error: string | Error): CameraFault {
  if (typeof error === 'string') return 'unsupported';
  if (error.name === 'NotAllowedError' && /system/i.test(error.message)) return 'denied_by_system';
  return FAULTS[error.name] ?? 'unsupported';
}

const BROWSERS = [
  [/CriOS|FxiOS|EdgiOS/, 'app_ios'],
  [/iPhone|iPad/, 'safari_ios'],
  [/SamsungBrowser/, 'samsung'],
  [/Firefox/, 'firefox'],
  [/Android/, 'chrome_android'],
  [/Chrome/, 'chrome'],
  [/Safari/, 'safari'],
] as const;

/** Only to pick the wording of the steps that allow the camera. */
export function browserOf(userAgent: string): (typeof BROWSERS)[number][1] {
  return BROWSERS.find(([pattern]) => pattern.test(userAgent))?.[1] ?? 'chrome';
}
