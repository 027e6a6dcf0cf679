'use client';

import { type ReactElement, useEffect, useState } from 'react';
import { Badge } from '@/components/ui/icon';
import { takeWayBack } from '@/lib/capture/wallet/way-back';
import { Screen } from '../screen';

/** The code is in the address's fragment, which no server or proxy sees. */
export function WalletReturn({ title, body }: { title: string; body: string }): ReactElement | null {
  const [shown, setShown] = useState<string>();
  useEffect(() => {
    const [, requestId = '', code = ''] = /^#([\w-]+)\.(\d{6})$/.exec(location.hash) ?? [];
    const back = takeWayBack(requestId, code);
    if (back) location.replace(back);
    else setShown(code);
  }, []);
  if (shown === undefined) return null;
  return (
    <Screen title={title} picture={<Badge name="phone" />}>
      <p className="wallet-code" dir="ltr">
        {shown}
      </p>
      <p>{body}</p>
    </Screen>
  );
}
