/** Rising, so that the ear can count the moves. */
const NOTES_HZ = [523, 659, 784, 1047];
const ASTRAY_HZ = 220;
const TONE = { seconds: 0.16, volume: 0.06 };
const BUZZ_MS = 25;

let audio: AudioContext | undefined;

/** A buzz and a soft note, for someone who has turned too far to see the screen, or cannot see it at all. */
export function signal(made: number | 'astray'): void {
  navigator.vibrate?.(BUZZ_MS);
  if (typeof AudioContext === 'undefined') return;
  audio ??= new AudioContext();
  const note = new OscillatorNode(audio, { frequency: made === 'astray' ? ASTRAY_HZ : NOTES_HZ[made - 1] });
  const fade = new GainNode(audio);
  const end = audio.currentTime + TONE.seconds;
  fade.gain.setValueAtTime(TONE.volume, audio.currentTime).exponentialRampToValueAtTime(0.001, end);
  note.connect(fade).connect(audio.destination);
  note.start();
  note.stop(end);
}
