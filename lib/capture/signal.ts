import { createStore } from 'zustand/vanilla';

/** Rising, so that the ear can count the moves. */
const MOVES_HZ = [523, 659, 784, 1047];
const NOTES_HZ = { astray: [220], taken: [1319, 1760] };
const NOTE = { seconds: 0.16, apart: 0.06, volume: 0.06 };
const BUZZ_MS = { move: 25, taken: 45 };

export const sound = createStore(() => ({ isOn: true }));

let audio: AudioContext | undefined;

/** Call from a tap: Safari plays nothing that a tap did not start, and starting is too slow for a live camera. */
export function prepareSound(): void {
  if (typeof AudioContext !== 'undefined') audio ??= new AudioContext();
}

function play(context: AudioContext, frequency: number, start: number): void {
  const note = new OscillatorNode(context, { frequency });
  const fade = new GainNode(context);
  const end = start + NOTE.seconds;
  fade.gain.setValueAtTime(NOTE.volume, start).exponentialRampToValueAtTime(0.001, end);
  note.connect(fade).connect(context.destination);
  note.start(start);
  note.stop(end);
}

/** A buzz and a soft note, for someone who cannot see the screen just now, or at all. A number counts moves. */
export function signal(what: number | keyof typeof NOTES_HZ): void {
  // A browser refuses it, with an error in the console, on a page that nobody has touched.
  if (navigator.userActivation?.hasBeenActive !== false)
    navigator.vibrate?.(what === 'taken' ? BUZZ_MS.taken : BUZZ_MS.move);
  if (!sound.getState().isOn) return;
  prepareSound();
  if (!audio) return;
  // An iPhone suspends it while the page is in the background.
  audio.resume().catch(() => {});
  const notes = typeof what === 'number' ? MOVES_HZ.slice(what - 1, what) : NOTES_HZ[what];
  for (const [place, frequency] of notes.entries())
    play(audio, frequency, audio.currentTime + place * NOTE.apart);
}
