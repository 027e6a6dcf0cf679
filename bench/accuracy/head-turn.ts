import sharp from 'sharp';
import { checkHeadTurn } from '@/lib/checks/findings/check-head-turn';
import type { Turn } from '@/lib/checks/head-turns';
import { sortPhotos } from '@/lib/checks/media/photos';
import { WORKFLOWS } from '@/lib/checks/workflow';
import { framesFor, tiltedFlat } from '@/test/support/head-poses';
import { type Row, rate } from '../support/table';
import { type DataSet, withProgress } from './data-set';

type Poses = Record<Turn | 'ahead', Buffer>;

/** Every challenge that the server can draw. */
const CHALLENGES = Array.from({ length: 14 }, (_, index) =>
  [0, 1, 2, 3].map((place): Turn => (((index + 1) >> place) & 1 ? 'left' : 'right')),
);
/** Frames of turning.gif, chosen by a model looking at them: a full and a slight turn each way. */
const TAKES = [
  { ahead: 9, left: 13, right: 2 },
  { ahead: 19, left: 11, right: 22 },
];
const TILTS = [30, 45, 60].flatMap((degrees) => [0, 45].map((lean) => ({ degrees, lean })));
const EVERY_NTH_PHOTO = 10;

export async function measureHeadTurn(data: DataSet): Promise<Row[]> {
  async function passes(poses: Poses, asked: Turn[], done = asked): Promise<boolean> {
    const strip = await data.vision.joinFrames(framesFor(done, poses));
    if ('refusal' in strip) throw new Error(strip.refusal.message);
    const evidence = {
      selfie: await data.selfie(poses.ahead),
      head_turn: await data.vision.analyse('head_turn', strip.jpeg),
    };
    const subject = {
      workflow: { ...WORKFLOWS.kyc, checks: ['head_turn' as const] },
      today: '',
      documentType: null,
      expected: { name: null, country: null },
      challenge: { turns: asked, isReplay: false },
      evidence,
    };
    return checkHeadTurn(sortPhotos(subject), subject)?.flags.length === 0;
  }

  async function posesIn(file: string, pages: Record<keyof Poses, number>): Promise<Poses> {
    const frame = (page: number): Promise<Buffer> =>
      sharp(data.path('head-turn', file), { page }).png().toBuffer();
    return {
      ahead: await frame(pages.ahead),
      left: await frame(pages.left),
      right: await frame(pages.right),
    };
  }

  const takesOf = async (file: string): Promise<{ poses: Poses; turns: Turn[] }[]> =>
    (await Promise.all(TAKES.map((pages) => posesIn(file, pages)))).flatMap((poses) =>
      CHALLENGES.map((turns) => ({ poses, turns })),
    );
  const [turning, still] = [await takesOf('turning.gif'), await takesOf('still.gif')];
  const nextAfter = (turns: Turn[]): Turn[] =>
    CHALLENGES[(CHALLENGES.indexOf(turns) + 1) % CHALLENGES.length] ?? [];

  const live = (await data.csv<'file' | 'live'>('liveness', 'truth.csv')).filter(
    (row, at) => row.live === '1' && at % EVERY_NTH_PHOTO === 0,
  );
  const prints = live.flatMap(({ file }) => TILTS.map((tilt) => ({ file, ...tilt })));
  const tilted = await withProgress('tilted photos', prints, async ({ file, degrees, lean }) => {
    const ahead = await sharp(data.path('liveness', file)).toBuffer();
    const [one, other] = [await tiltedFlat(ahead, degrees, lean), await tiltedFlat(ahead, -degrees, lean)];
    // The shortest sequence, tilted whichever way works.
    const turns: Turn[] = ['left', 'right'];
    return (
      (await passes({ ahead, left: one, right: other }, turns)) ||
      passes({ ahead, left: other, right: one }, turns)
    );
  });

  return [
    rate(
      'head turn: asked order passes',
      await withProgress('asked order', turning, ({ poses, turns }) => passes(poses, turns)),
      { atLeast: 1 },
    ),
    rate(
      'head turn: wrong order passes',
      await withProgress('wrong order', turning, ({ poses, turns }) =>
        passes(poses, turns, nextAfter(turns)),
      ),
      { atMost: 0 },
    ),
    rate(
      'head turn: still head passes',
      await withProgress('still head', still, ({ poses, turns }) => passes(poses, turns)),
      { atMost: 0 },
    ),
    rate('head turn: tilted photo passes', tilted, { atMost: 0 }),
  ];
}
