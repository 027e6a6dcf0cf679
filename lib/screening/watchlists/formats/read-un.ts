import { SaxesParser } from 'saxes';
import type { TextFile } from './decode';
import { type Entry, unreadable } from './list-file';
import type { Found, Reading } from './reading';

interface Element {
  name: string;
  text: string;
  children: Element[];
}

const NAME_PARTS = ['FIRST_NAME', 'SECOND_NAME', 'THIRD_NAME', 'FOURTH_NAME'];

const childrenOf = ({ children }: Element, name: string): Element[] =>
  children.filter((child) => child.name === name);

/** The texts at a path of element names. */
function texts(element: Element, ...[name, ...rest]: string[]): string[] {
  if (!name) return [element.text.trim()].filter(Boolean);
  return childrenOf(element, name).flatMap((child) => texts(child, ...rest));
}

function birthDatesOf(birth: Element): string[] {
  const range = [...texts(birth, 'FROM_YEAR'), ...texts(birth, 'TO_YEAR')].join(' to ');
  // An `xs:date` may end in a time zone.
  const days = texts(birth, 'DATE').map((date) => date.slice(0, 10));
  const dates = [...days, ...texts(birth, 'YEAR'), range].filter(Boolean);
  const isApproximate = texts(birth, 'TYPE_OF_DATE').includes('APPROXIMATELY');
  return isApproximate ? [...days, ...dates.map((date) => `circa ${date}`)] : dates;
}

function toFound(person: Element, line: number): Found {
  const at = (...path: string[]): string[] => texts(person, ...path);
  return {
    place: `line ${line}`,
    reference: at('REFERENCE_NUMBER')[0] ?? at('DATAID')[0],
    names: [
      NAME_PARTS.flatMap((part) => at(part)).join(' '),
      ...at('INDIVIDUAL_ALIAS', 'ALIAS_NAME').flatMap((names) => names.split(/;| [a-z]\) /)),
      ...at('NAME_ORIGINAL_SCRIPT'),
    ],
    birthDates: [
      ...childrenOf(person, 'INDIVIDUAL_DATE_OF_BIRTH').flatMap(birthDatesOf),
      ...at('INDIVIDUAL_ALIAS', 'DATE_OF_BIRTH'),
    ],
    details: {
      programs: at('UN_LIST_TYPE'),
      listed_on: at('LISTED_ON'),
      title: [...at('TITLE', 'VALUE'), ...at('DESIGNATION', 'VALUE')],
      gender: at('GENDER'),
      countries: at('NATIONALITY', 'VALUE'),
      birth_place: [
        ...at('INDIVIDUAL_PLACE_OF_BIRTH', 'CITY'),
        ...at('INDIVIDUAL_PLACE_OF_BIRTH', 'COUNTRY'),
      ],
      identifiers: at('INDIVIDUAL_DOCUMENT', 'NUMBER'),
      remarks: at('COMMENTS1'),
    },
  };
}

/** Holds one `INDIVIDUAL` in memory at a time. */
export async function* readUn(file: TextFile, reading: Reading): AsyncGenerator<Entry> {
  const parser = new SaxesParser();
  const open: Element[] = [];
  const ready: Entry[] = [];
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on('error', () => {
    throw unreadable(file, 'The XML is cut short or malformed.', parser.line);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'CONSOLIDATED_LIST') reading.noteDate(attributes.dateGenerated);
    if (name === 'ENTITY') reading.skip('not_a_person');
    if (!open.length && name !== 'INDIVIDUAL') return;
    const element = { name, text: '', children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element && !open.length) ready.push(...reading.accept(toFound(element, parser.line)));
  });
  for await (const text of file.read()) {
    parser.write(text);
    yield* ready.splice(0);
  }
  parser.close();
}
