import { type Fields, joinValues, type Line, nameIn, toValue } from './lines';
import { stacked } from './neighbours';
import { isLabel, numberIn } from './read-labelled';

/** AAMVA's card design numbers the family name 1 and the given names 2. California writes LN and FN. */
const MARKED = { lastName: /^(?:1[ .]?|LN ?)(?=[A-Z]{2})/, firstName: /^(?:2[ .]?|FN ?)(?=[A-Z]{2})/ };
const STREET = /^\d.*[A-Z]{4}|STREET|AVENUE/;
const POSTCODE = /(?<![A-Z])[A-Z]{2}[ ,]*\d{5}|[A-Z]\d[A-Z] ?\d[A-Z]\d$/;

/** The one or two lines over the address. */
function namesOver(street: Line | undefined, lines: Line[]): Fields {
  const isName = (line: Line | undefined): line is Line => !!line && !isLabel(line) && !!nameIn(line);
  const lower = street && stacked(street, 'above', lines);
  if (!isName(lower)) return {};
  const upper = stacked(lower, 'above', lines);
  if (isName(upper) && Math.abs(upper.left - lower.left) < lower.height)
    return { lastName: nameIn(upper), firstName: nameIn(lower) };
  const { last, first } =
    (/^(?<last>[^,]+),(?<first>.+)$/.exec(lower.text) ?? /^(?<first>.+) (?<last>\S+)$/.exec(lower.text))
      ?.groups ?? {};
  return { lastName: nameIn(toValue(last, lower)), firstName: nameIn(toValue(first, lower)) };
}

/** What a US or Canadian front gives by its fields' numbers and places, without labels. */
export function readAmerican(lines: Line[]): Fields {
  const plain = lines.filter((line) => !isLabel(line));
  const marked = (pattern: RegExp) => {
    const line = plain.find(({ capitals }) => pattern.test(capitals));
    return line && nameIn(toValue(line.capitals.replace(pattern, ''), line));
  };
  const town = plain.find(({ capitals }) => POSTCODE.test(capitals) && !/^[A-Z\d-]{9,}$/.test(capitals));
  const street = plain.findLast(
    (line) =>
      town &&
      line.y < town.y &&
      STREET.test(line.capitals) &&
      Math.abs(line.left - town.left) < town.height * 2,
  );
  const over = namesOver(street, lines);
  const [number] = plain
    .filter((line) => line !== street && line !== town)
    .toSorted((a, b) => b.height - a.height)
    .flatMap((line) => numberIn(line) ?? []);
  return {
    lastName: marked(MARKED.lastName) ?? over.lastName,
    firstName: marked(MARKED.firstName) ?? over.firstName,
    number,
    address:
      street && town
        ? joinValues([{ ...street, text: street.text.replace(/^8[ .]/, '') }, town], ', ')
        : undefined,
  };
}
