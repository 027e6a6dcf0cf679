import type { EventType as ServerEvent } from '@/lib/delivery/webhooks/event-types';
import type * as server from '@/lib/http/endpoints';

// The compiler writes an inferred type out in full. So the declarations that are published for this file
// hold every field of the API, and need neither the server's code nor its schema library.
const spellOut = <Name extends server.EndpointName, Event extends string>() =>
  ({}) as {
    endpoints: { [Each in Name]: { sent: server.Sent<Each>; answer: server.Answer<Each> } };
    event: Event;
  };
export const API = spellOut<server.EndpointName, `${ServerEvent}`>();

export type EndpointName = keyof typeof API.endpoints;
export type Sent<Name extends EndpointName> = (typeof API.endpoints)[Name]['sent'];
export type Answer<Name extends EndpointName> = (typeof API.endpoints)[Name]['answer'];
export type EventType = typeof API.event;
