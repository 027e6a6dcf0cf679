import type { ReactElement } from 'react';
import { Icon, type IconName } from '@/components/ui/icon';
import type { WalletMessages } from '@/lib/i18n/wallet';
import type { Claim } from '@/lib/vocabulary/wallets';
import { useWords } from './use-words';

const LINES: [Claim, IconName, keyof WalletMessages][] = [
  ['age_over', 'check', 'age'],
  ['family_name', 'id_card', 'name'],
  ['birth_date', 'clock', 'birth'],
  ['document_number', 'paper', 'document'],
  ['portrait', 'face', 'portrait'],
];

/** Exactly what the wallet will be asked for. */
export function AskedList({ asks, age }: { asks: Claim[]; age: number }): ReactElement {
  const say = useWords();
  return (
    <ul className="facts">
      {LINES.filter(([claim]) => asks.includes(claim)).map(([claim, icon, key]) => (
        <li key={claim}>
          <Icon name={icon} />
          {say(key === 'birth' && asks.includes('age_over') ? 'age_or_birth' : key, { age })}
        </li>
      ))}
    </ul>
  );
}
