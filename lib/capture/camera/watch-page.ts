import type { Camera } from './create-camera';

/** Opens the camera while the page is in view, and closes it otherwise. Returns the way to stop for good. */
export function watchPage(camera: Camera, getVideo: () => HTMLVideoElement | null | undefined): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };

  function wake(): void {
    camera.revive();
    // iOS pauses the video when another app has had the screen.
    getVideo()
      ?.play()
      .catch(() => {});
  }

  function follow(): void {
    if (document.hidden) {
      camera.close();
      return;
    }
    camera.open();
    wake();
  }

  document.addEventListener('visibilitychange', follow, options);
  addEventListener('pageshow', follow, options);
  addEventListener('pagehide', camera.close, options);
  // Only wakes: a permission prompt also moves the focus, and asking again would loop.
  addEventListener('focus', wake, options);
  // After the screen is drawn: together they would make one long task on a slow phone.
  const opening = setTimeout(follow);

  return () => {
    clearTimeout(opening);
    listening.abort();
    camera.close();
  };
}
