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
  element.setAttribute('aria-label', frame.title);

  const closeButton = document.createElement('button');
  closeButton.type = 'button';
  closeButton.textContent = '×';
  closeButton.setAttribute('aria-label', 'Close');
  closeButton.style.cssText =
    'position:absolute;top:10px;right:6px;width:44px;height:44px;padding:0;border:0;border-radius:22px;' +
    'background:none;color:CanvasText;font:28px/1 system-ui;cursor:pointer';
  closeButton.onclick = onDismiss;

  element.addEventListener('close', onDismiss);
  element.append(frame, closeButton);
  document.body.append(element);
  // The browser makes the rest of the page inert, and gives the focus back on close.
  element.showModal();
  return { element, closeButton };
}
