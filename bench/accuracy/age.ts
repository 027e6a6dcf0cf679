import { summariseSelfie } from '@/lib/checks/summarise-evidence';
import { type Row, rate } from '../support/table';
import { type DataSet, withProgress } from './data-set';

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

export async function measureAge(data: DataSet): Promise<Row[]> {
  const truth = await data.csv<'file' | 'age' | 'sex' | 'group'>('age', 'truth.csv');
  const people = await withProgress('age', truth, async (person) => ({
    ...person,
    age: Number(person.age),
    face: summariseSelfie(await data.selfie(data.path('age', person.file))),
  }));
  const passing = (group: typeof people) => group.map(({ face }) => face?.passes_challenge_age === true);

  const errorRows = (['sex', 'group'] as const).flatMap((column) =>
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
    rate('age: 13 to 17 passing the challenge age', passing(people.filter(({ age }) => age < 18)), {
      atMost: 0.01,
    }),
    rate('age: over 30 passing the challenge age', passing(people.filter(({ age }) => age > 30)), {
      atLeast: 0.6,
    }),
    ...errorRows,
  ];
}
