import type { Ask } from '../profiles';

/** Fullest first. A wallet shows no credential that lacks a claim, unless a set without that claim is offered. */
function claimSets({ claims }: Ask): string[][] {
  const without = (isLeftOut: (asked: Ask['claims'][number]) => boolean) =>
    claims.filter((asked) => !isLeftOut(asked)).map(({ claim }) => claim);
  const sets = [
    without(() => false),
    without(({ claim, isOptional }) => isOptional && claim !== 'portrait'),
    without(({ claim }) => claim === 'portrait'),
    without(({ isOptional }) => isOptional),
  ];
  return [...new Map(sets.map((set) => [set.join(), set])).values()];
}

/** A query that any one of the credentials answers. `retains` tells the holder that the values will be stored. */
export function toDcql(asks: Ask[], retains: boolean): object {
  const credentials = asks.map((ask) => {
    const { id, format, type, namespace } = ask.profile;
    const [isMdoc, sets] = [format === 'mso_mdoc', claimSets(ask)];
    return {
      id,
      format,
      meta: isMdoc ? { doctype_value: type } : { vct_values: [type] },
      claims: ask.claims.map(({ claim, name }) => ({
        ...(sets.length > 1 && { id: claim }),
        ...(isMdoc ? { path: [namespace, name], intent_to_retain: retains } : { path: [name] }),
      })),
      ...(sets.length > 1 && { claim_sets: sets }),
    };
  });
  const options = credentials.map(({ id }) => [id]);
  return { credentials, ...(options.length > 1 && { credential_sets: [{ options }] }) };
}
