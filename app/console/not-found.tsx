import type { ReactElement } from 'react';
import { Doorway } from '@/components/console/shell';

export default function NotFound(): ReactElement {
  return (
    <Doorway
      title="This page is not here"
      note="It does not exist, it belongs to the other mode, or your role may not open it."
    >
      <a href="/console">Back to the console</a>
    </Doorway>
  );
}
