import { bigint, boolean, customType, timestamp } from 'drizzle-orm/pg-core';

/** Encrypted bytes. Unless noted, the key is the verification's own `dataKey`. */
export const sealed = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });
export const time = () => timestamp({ withTimezone: true });
export const sequence = () => bigint({ mode: 'number' }).generatedAlwaysAsIdentity();
/** Belongs to test keys. Live and test keys never see each other's rows. */
export const isSandbox = () => boolean().notNull().default(false);
