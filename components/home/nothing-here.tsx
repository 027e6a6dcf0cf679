import type { ReactElement } from 'react';

export function NothingHere(): ReactElement {
  return (
    <>
      <p className="home-name">Selfproof</p>
      <h1>Nothing to see here</h1>
      <p className="muted">
        If you were asked to verify your identity or age, open the link that you were sent.
      </p>
    </>
  );
}
