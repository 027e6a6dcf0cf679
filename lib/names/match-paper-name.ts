import { holdersIn, isLead, type PersonName, readsAs } from './paper-words';
import { toPlain } from './plain-text';

export type NameMatch = 'full' | 'initials';

/** Middle names or a second surname that the paper has and we were not given. */
const MAX_EXTRA_WORDS = 2;
/** A longer line is a sentence. */
const MAX_WORDS = 12;
/** Monsieur and Don, which before initials could as well be one more initial. */
const ONE_LETTER_TITLE = /^[MD]$/;

const initialOf = (word: string) => toPlain(word).slice(0, 1);

/** All of the words as one, and then fewer and fewer. No line holds more than `MAX_WORDS`. */
const formsOf = (words: string[]) =>
  words
    .slice(0, MAX_WORDS)
    .map((_, at) => words.slice(0, at + 1).join(''))
    .reverse();

/** Each run of words from `start` that is one of the forms: where it ends, and whether it is the fullest. */
function runsAt(words: string[], start: number, forms: string[]) {
  return words.slice(start).flatMap((_, extra) => {
    const end = start + extra + 1;
    const form = forms.findIndex((other) => readsAs(words.slice(start, end).join(''), other));
    return form < 0 ? [] : [{ end, isWhole: form === 0 }];
  });
}

/** Whether the words are one part of the name and then the other, with only acceptable ones left over. */
function fits(
  words: string[],
  parts: [string[], string[]],
  accepts: (extra: string, isWhole: boolean) => boolean,
) {
  return runsAt(words, 0, parts[0]).some((first) =>
    words.some((_, start) =>
      (start < first.end ? [] : runsAt(words, start, parts[1])).some((second) => {
        const extras = [...words.slice(first.end, start), ...words.slice(second.end)];
        return (
          extras.length <= MAX_EXTRA_WORDS &&
          extras.every((extra) => accepts(extra, first.isWhole && second.isWhole))
        );
      }),
    ),
  );
}

/** With no space to go by it must be exact, since one letter makes another name: Maria, Mario. */
function isRunTogether(word: string, { given, family }: PersonName): boolean {
  const [first = '', ...middle] = given;
  const [seen, surname] = [toPlain(word), family.join('')];
  return [...formsOf(given), first + middle.map(initialOf).join('')]
    .flatMap((form) => [toPlain(form + surname), toPlain(surname + form)])
    .some((name) => seen.endsWith(name) && isLead([seen.slice(0, -name.length)]));
}

function matchWords(words: string[], name: PersonName): NameMatch | null {
  const { given, family } = name;
  const isOwn = (extra: string) =>
    [...given, ...family].some((word) => readsAs(extra, word) || extra === initialOf(word));
  const inEitherOrder = (some: string[], givens: string[], accepts: Parameters<typeof fits>[2]) =>
    fits(some, [givens, formsOf(family)], accepts) || fits(some, [formsOf(family), givens], accepts);

  const untitled = ONE_LETTER_TITLE.test(words[0] ?? '') ? [words, words.slice(1)] : [words];
  // As with a document's name, either side may have more words, but not each its own.
  if (
    untitled.some((some) => inEitherOrder(some, formsOf(given), (extra, isWhole) => isWhole || isOwn(extra)))
  )
    return 'full';
  if (words.length === 1 && isRunTogether(words.join(''), name)) return 'full';
  const isInitial = (extra: string, isWhole: boolean) => isOwn(extra) || (isWhole && extra.length === 1);
  return inEitherOrder(words, formsOf(given.map(initialOf)), isInitial) ? 'initials' : null;
}

/** Whether a line names this person, and does not only mention them. */
export function matchPaperName(name: PersonName, line: string): NameMatch | null {
  // A company may stand before the person: "Acme Ltd, Ada Hollis".
  const [, afterCompany = ''] = /^[^,]+, *(\S+ .+)$/.exec(line) ?? [];
  const matches = [...holdersIn(line), ...holdersIn(afterCompany)]
    .filter(({ length }) => length <= MAX_WORDS)
    .flatMap((words) =>
      words.map((_, start) => (isLead(words.slice(0, start)) ? matchWords(words.slice(start), name) : null)),
    );
  return matches.includes('full') ? 'full' : matches.includes('initials') ? 'initials' : null;
}
