// A wallet that was opened by link ends on /wallet, with a code. If that is in the browser that asked, the code
// is carried to the capture page. Anywhere else, it is shown, to be typed.
const STORAGE_KEY = 'selfproof.wallet';

export function noteWayBack(requestId: string): void {
  // The person is not to leave the page that embeds this one.
  if (window.parent !== window) return;
  try {
    localStorage.setItem(STORAGE_KEY, `${requestId} ${location.pathname}${location.search}`);
  } catch {
    // Where storage is blocked, the code is typed.
  }
}

/** The capture page's address with the code, if this browser made that request. */
export function takeWayBack(requestId: string, code: string): string | null {
  try {
    const [id, path] = localStorage.getItem(STORAGE_KEY)?.split(' ') ?? [];
    if (id !== requestId) return null;
    localStorage.removeItem(STORAGE_KEY);
    return `${path}#code=${code}`;
  } catch {
    return null;
  }
}

export function takeCarriedCode(): string | undefined {
  const code = /^#code=(\d+)$/.exec(location.hash)?.[1];
  if (code) history.replaceState(history.state, '', location.pathname + location.search);
  return code;
}
