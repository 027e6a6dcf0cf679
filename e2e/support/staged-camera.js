// Runs in the page, in place of navigator.mediaDevices. Its streams are real ones, drawn from a canvas.
// biome-ignore lint/correctness/noUnusedVariables: called by the script that this file is pasted into
function stageCamera({
  lenses = [
    { id: 'back', label: 'Back Camera', facing: 'environment' },
    { id: 'front', label: 'Front Camera', facing: 'user' },
  ],
  errors = [],
  held = false,
  dark = false,
}) {
  if (!navigator.mediaDevices) return;
  const canvas = Object.assign(document.createElement('canvas'), { width: 1280, height: 720 });
  const context = canvas.getContext('2d');
  let picture = null;
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });

  const bytesOf = (base64) =>
    Uint8Array.fromBase64?.(base64) ?? Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const decode = (base64) => createImageBitmap(new Blob([bytesOf(base64)]));
  function draw(next) {
    picture = next;
    if (canvas.width !== picture.width)
      Object.assign(canvas, { width: picture.width, height: picture.height });
    context.drawImage(picture, 0, 0);
  }

  // Firefox has this on the stream.
  function sendFrame() {
    for (const { track, stream } of camera.live()) (track.requestFrame ? track : stream).requestFrame();
  }

  const camera = {
    // WebKit would collect the object, and what is staged on it.
    devices: navigator.mediaDevices,
    errors,
    dark,
    release,
    opened: [],
    mostAtOnce: 0,
    live: () => camera.opened.filter(({ track }) => track.readyState === 'live'),
    async show(base64) {
      draw(await decode(base64));
    },
    /** Ten frames a second, and then stays on the last. */
    async play(frames) {
      for (const frame of await Promise.all(frames.map(decode))) {
        draw(frame);
        sendFrame();
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    },
  };
  window.stagedCamera = camera;

  setInterval(() => {
    if (camera.dark) return;
    // A canvas gives a frame only when something was drawn.
    context.fillStyle = '#777';
    context.fillRect(0, 0, picture ? 1 : canvas.width, picture ? 1 : canvas.height);
    sendFrame();
  }, 125);

  navigator.mediaDevices.enumerateDevices = async () =>
    lenses.map(({ id, label }) => ({ kind: 'videoinput', deviceId: id, label }));

  navigator.mediaDevices.getUserMedia = async ({ video }) => {
    if (held) await released;
    const error = camera.errors.shift();
    if (error) throw new DOMException(error.message ?? '', error.name);
    const lens =
      lenses.find(({ id, facing }) =>
        video.deviceId ? id === video.deviceId.exact : facing === video.facingMode,
      ) ?? lenses[0];
    const blank = Object.assign(document.createElement('canvas'), { width: 0, height: 0 });
    const stream = (camera.dark ? blank : canvas).captureStream(0);
    const [track] = stream.getVideoTracks();
    const entry = { id: lens.id, track, stream, torch: false };
    track.getSettings = () => ({ deviceId: lens.id, facingMode: lens.facing });
    track.getCapabilities = () => ({ torch: lens.torch, focusMode: lens.focusMode });
    track.applyConstraints = async ({ advanced }) => Object.assign(entry, ...advanced);
    camera.opened.push(entry);
    camera.mostAtOnce = Math.max(camera.mostAtOnce, camera.live().length);
    return stream;
  };
}
