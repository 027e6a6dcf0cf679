import { renderToString } from 'react-dom/server';
import { SelfproofEmbed } from 'selfproof/react';

console.log(renderToString(<SelfproofEmbed url="https://id.example/verify/token" className="embed" />));

// @ts-expect-error If the types did not arrive, anything would be allowed here.
export const wrong = <SelfproofEmbed url={1} />;
