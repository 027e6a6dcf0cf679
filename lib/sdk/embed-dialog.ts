export interface Dialog {
  element: HTMLDialogElement;
  closeButton: HTMLButtonElement;
}

/** Styled through the DOM, which a host page's Content-Security-Policy allows. */
export function openDialog(frame: HTMLIFrameElement, onDismiss: () => void): Dialog {
  const element = document.createElement('dialog');
  element.style.cssText =
    'box-sizing:border-box;margin:auto;padding:0;border:0;border-radius:16px;width:480px;max-width:100vw;max-height:100dvh;' +
    'color-scheme:light dark;box-shadow:0 0 0 100vmax rgb(0 0 0/.5)';
  // On a phone, either way up, the camera needs the whole screen.
  if (matchMedia('(pointer:coarse) and (max-width:520px),(pointer:coarse) and (max-height:520px)').matches) {
    element.style.cssText += 'width:100vw;border-radius:0';
    frame.style.minHeight = '100dvh';
  }
  element.setAttribute('aria-label', frame.title);

  const closeButton = document.createElement('button');
  closeButton.type = 'button';
  closeButton.textContent = '×';
  closeButton.setAttribute('aria-label', 'Close');
  closeButton.style.cssText =
    'position:absolute;top:5px;right:5px;width:44px;height:44px;padding:0;border:0;border-radius:22px;' +
    'background:Canvas;color:CanvasText;font:28px/1 system-ui;cursor:pointer';
  closeButton.onclick = onDismiss;

  element.addEventListener('close', onDismiss);
  element.append(frame, closeButton);
  document.body.append(element);
  // The browser makes the rest of the page inert, and gives the focus back on close.
  element.showModal();
  return { element, closeButton };
}
