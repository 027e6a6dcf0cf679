import type { ReactElement } from 'react';
import { Icon, type IconName } from '@/components/ui/icon';
import type { MessageKey } from '@/lib/i18n/translate';
import type { Claim } from '@/lib/vocabulary/wallets';
import { usePage } from '../page-context';

const LINES: [Claim, IconName, MessageKey][] = [
  ['age_over', 'check', 'wallet.age'],
  ['family_name', 'id_card', 'wallet.name'],
  ['birth_date', 'clock', 'wallet.birth'],
  ['document_number', 'paper', 'wallet.document'],
  ['portrait', 'face', 'wallet.portrait'],
];

/** Exactly what the wallet will be asked for. */
export function AskedList({ asks, age }: { asks: Claim[]; age: number }): ReactElement {
  const { t } = usePage();
  return (
    <ul className="facts">
      {LINES.filter(([claim]) => asks.includes(claim)).map(([claim, icon, key]) => (
        <li key={claim}>
          <Icon name={icon} />
          {t(claim === 'birth_date' && asks.includes('age_over') ? 'wallet.age_or_birth' : key, { age })}
        </li>
      ))}
    </ul>
  );
}
