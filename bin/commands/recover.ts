import { parseArgs } from 'node:util';
import { operatorEmail } from '@/lib/http/schemas/fields';
import { recoveryLink } from '@/lib/operators/recovery';
import { createCipher } from '@/lib/platform/cipher';
import { systemClock } from '@/lib/platform/clock';
import { readConfig } from '@/lib/platform/config';
import { StartupError } from '@/lib/platform/startup-error';
import { readSecret } from '@/lib/store/master-key';

/** `selfproof recover`: a link that lets an operator back in. It needs the master key and no database. */
export async function recover(args: string[]): Promise<number> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  const { data: email } = operatorEmail.safeParse(positionals[0]);
  if (!email || positionals.length > 1) throw new StartupError('Usage: selfproof recover EMAIL');
  const config = readConfig(process.env);
  const secret = await readSecret(config);
  if (!secret)
    throw new StartupError(
      `There is no key in ${config.dataDir}: set DATA_DIR or SECRET_KEY as the server has them.`,
    );
  const link = recoveryLink({ config, clock: systemClock, masterKey: createCipher(secret) }, email);
  console.log(`Open this within an hour to set a new password for ${email} and turn TOTP off.`);
  console.log(`If the address has no account, it makes an owner of the first workspace.\n\n${link}`);
  return 0;
}
