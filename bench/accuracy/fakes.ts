import type { FaceTemplate } from '@/lib/vision/evidence';
import { findSubject } from '@/lib/vision/face/find-subject';
import type { Raster } from '@/lib/vision/image/raster';
import { anglesFor, PRINTS, shaken, slideShow, toJpegs, turnedPrint } from '@/test/fixtures/fake-clips';
import { everyNth, pixelsOf, type RealClip, trackFrames } from './clips';
import type { DataSet } from './data-set';

export interface Fake {
  kind: string;
  /** Of the person whom it poses as. */
  selfie: FaceTemplate;
  make(): Promise<Buffer[]>;
}

/** Degrees that a print is turned, and that the photos of a slide show are. */
const PRINT_TURNS = [35, 55];
const PHOTO_TURNS = [25, 45];
const FADES = { 'three photos, cut together': [0], 'three photos, faded together': [4, 9] };

/** From each real phone photo that has no mask: held still, and printed and turned. */
export async function fakesOfSelfies(data: DataSet): Promise<Fake[]> {
  const truth = await data.csv<'file' | 'kind'>('selfies', 'truth.csv');
  const fakes: Fake[] = [];
  for (const { file } of truth.filter(
    ({ file, kind }) => kind === 'phone_photo' && !file.startsWith('sv_'),
  )) {
    const photo = await pixelsOf(data.path('selfies', file));
    const [face] = await findSubject(photo);
    const selfie = (await data.selfie(data.path('selfies', file))).face?.template;
    if (!face || !selfie) continue;
    fakes.push({ kind: 'a still', selfie, make: () => toJpegs(shaken(Array(24).fill(photo), 0.04)) });
    for (const print of Object.keys(PRINTS) as (keyof typeof PRINTS)[]) {
      for (const degrees of PRINT_TURNS) {
        const make = () =>
          toJpegs(shaken(turnedPrint(photo, face, print, anglesFor(['left', 'right'], degrees, 6))), 65);
        fakes.push({ kind: `a print, ${print}`, selfie, make });
      }
    }
  }
  return fakes;
}

async function photosOf({ frames }: RealClip): Promise<(yaw: number) => Raster> {
  const [pixels, poses] = [await Promise.all(frames.map(pixelsOf)), await trackFrames(frames)];
  return (wanted) => {
    const off = ({ yaw, pitch }: (typeof poses)[number]): number =>
      Math.hypot(yaw - wanted, (pitch - (poses[0]?.pitch ?? 0)) / 2);
    return pixels[poses.reduce((best, next) => (off(next) < off(best) ? next : best)).index] as Raster;
  };
}

export async function fakesOfClips(people: RealClip[]): Promise<Fake[]> {
  const fakes: Fake[] = [];
  for (const person of people) {
    const { selfie } = person;
    const photoAt = await photosOf(person);
    for (const [kind, lengths] of Object.entries(FADES)) {
      for (const degrees of PHOTO_TURNS) {
        for (const length of lengths) {
          const show = () => slideShow([0, degrees, 0, -degrees, 0].map(photoAt), length);
          fakes.push(
            { kind, selfie, make: () => toJpegs(show()) },
            { kind, selfie, make: () => toJpegs(shaken(show()), 55) },
          );
        }
      }
    }
    for (const other of people.filter((one) => one !== person)) {
      const [own, others] = [everyNth(person.frames, 3), everyNth(other.frames, 3)];
      const make = async () => [...own.slice(0, own.length >> 1), ...others.slice(others.length >> 1)];
      fakes.push({ kind: 'a change of person midway', selfie, make });
    }
  }
  return fakes;
}
