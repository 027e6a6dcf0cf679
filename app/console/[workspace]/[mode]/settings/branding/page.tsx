import { PageHead } from '@/components/console/parts';
import { BrandingEditor } from '@/components/console/settings/branding-editor';
import { consolePage } from '@/lib/http/console/console-page';
import { loadMessages } from '@/lib/i18n/languages';
import { sampleCapture } from '@/lib/verification/views/sample-capture';
import { DEFAULT_COLOR } from '@/lib/workspace/accent-colors';

export default consolePage(
  'owner',
  async ({ services, scope, workspace: { name, color, logo, ownConsent } }) => (
    <>
      <PageHead title="Branding" note="How the capture page and its email look, in live and test mode." />
      <BrandingEditor
        saved={{ name, logo, color: color ?? DEFAULT_COLOR }}
        sample={{
          view: await sampleCapture(services, scope),
          messages: await loadMessages('en'),
          hasOwnConsent: ownConsent !== null,
        }}
      />
    </>
  ),
);
