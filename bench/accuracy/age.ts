import { summariseSelfie } from '@/lib/checks/summarise-evidence';
import { type Row, rate } from '../support/table';
import { type DataSet, withProgress } from './data-set';

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

async function measureSet(data: DataSet, set: string): Promise<Row[]> {
  const truth = await data.csv<'file' | 'age' | 'sex' | 'group'>(set, 'truth.csv');
  const people = await withProgress(set, truth, async (person) => ({
    ...person,
    age: Number(person.age),
    face: summariseSelfie(await data.selfie(data.path(set, person.file))),
  }));
  const passing = (group: typeof people) => group.map(({ face }) => face?.passes_challenge_age === true);

  const errorRows = (set === 'age' ? (['sex', 'group'] as const) : []).flatMap((column) =>
    [...new Set(people.map((person) => person[column]))].sort().map((value) => {
      const errors = people.flatMap((person) =>
        person[column] === value && person.face ? [person.face.age - person.age] : [],
      );
      const [size, bias] = [mean(errors.map(Math.abs)), mean(errors)].map((years) => years.toFixed(1));
      return {
        measure: `age: mean error, ${column} ${value}`,
        result: `${size} years, bias ${bias} (${errors.length} faces)`,
      };
    }),
  );
  return [
    rate(`${set}: 13 to 17 passing the challenge age`, passing(people.filter(({ age }) => age < 18)), {
      atMost: 0.01,
    }),
    rate(
      `${set}: over 30 passing the challenge age`,
      passing(people.filter(({ age }) => age > 30)),
      set === 'age' ? { atLeast: 0.6 } : undefined,
    ),
    ...errorRows,
  ];
}

export async function measureAge(data: DataSet): Promise<Row[]> {
  const rows: Row[] = [];
  for (const set of ['age', 'ageing', 'age-asia']) rows.push(...(await measureSet(data, set)));
  return rows;
}
