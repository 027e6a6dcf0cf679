import { summariseSelfie } from '@/lib/checks/summarise-evidence';
import { type Row, rate } from '../support/table';
import { type DataSet, withProgress } from './data-set';

export async function measureLiveness(data: DataSet): Promise<Row[]> {
  const truth = await data.csv<'file' | 'live'>('liveness', 'truth.csv');
  const faces = await withProgress('liveness', truth, async ({ file }) =>
    summariseSelfie(await data.selfie(data.path('liveness', file))),
  );
  const [prints, live] = [
    faces.filter((_, at) => truth[at]?.live === '0'),
    faces.filter((_, at) => truth[at]?.live === '1'),
  ];
  return [
    rate(
      'liveness: prints accepted',
      prints.map((face) => face?.live === true),
      { atMost: 0.01 },
    ),
    rate(
      'liveness: live frames refused',
      live.map((face) => !face?.live),
      { atMost: 0.03 },
    ),
    rate(
      'liveness: live frames refused for quality',
      live.map((face) => !face?.usable),
      { atMost: 0.03 },
    ),
  ];
}
