import { z } from 'zod';
import { CHECK_TYPES, DOCUMENT_TYPES, MEDIA_TYPES } from '@/lib/checks/vocabulary';
import { WORKFLOWS, type WorkflowId } from '@/lib/checks/workflow';
import { country, email, files, httpUrl, ipAddress, linkSeconds, locale, metadata, text } from './fields';

const check = z
  .preprocess(
    (value) => (typeof value === 'string' ? { type: value } : value),
    z.strictObject({
      type: z.enum(CHECK_TYPES),
      minimum_age: z.int().min(1).max(120).optional(),
      allow_file: z.boolean().optional(),
    }),
  )
  .refine(
    (choice) => choice.minimum_age === undefined || choice.type === 'age',
    'minimum_age is an option of age',
  )
  .refine(
    (choice) => choice.allow_file === undefined || choice.type === 'liveness',
    'allow_file is an option of liveness',
  );

const checks = z
  .array(check)
  .min(1)
  .refine((choices) => {
    const types = choices.map(({ type }) => type);
    return !types.includes('face_match') || types.includes('document');
  }, 'face_match compares the selfie with a document, so it needs the document check');

const workflowId = z.enum(Object.keys(WORKFLOWS) as WorkflowId[]);

export const demoQuery = z.object({ workflow_id: workflowId });

export const createBody = z.strictObject({
  workflow_id: workflowId.nullish(),
  checks: checks.nullish(),
  external_ref: text(255).nullish(),
  applicant: z
    .strictObject({ name: text(255).nullish(), email: email.nullish(), address: text(1000).nullish() })
    .nullish(),
  country: country.nullish(),
  locale: locale.nullish(),
  metadata: metadata.nullish(),
  tags: z.array(text(100)).max(50).nullish(),
  redirect_url: httpUrl.nullish(),
  expires_in: linkSeconds.nullish(),
  ip: ipAddress.nullish(),
  user_agent: text(1000).nullish(),
});

export const resumeBody = z.strictObject({ expires_in: linkSeconds.nullish() });

export const emptyBody = z.strictObject({});

export const localeQuery = z.object({ locale: locale.optional() });

export const captureConsentBody = z.strictObject({
  version: z.union([text(20), z.int().transform(String)], 'Must be the version of the text that was shown'),
  locale: locale.nullish(),
});

/** An integrator's server is not the person's browser, so it may pass on their address and user agent. */
export const consentBody = captureConsentBody.extend({
  ip: ipAddress.nullish(),
  user_agent: text(1000).nullish(),
});

const MAX_FRAMES = 64;

export const uploadForm = z
  .strictObject({
    type: z.enum(MEDIA_TYPES),
    document_type: z.enum(DOCUMENT_TYPES).optional(),
    source: z.enum(['camera', 'file']).optional(),
    camera: z.string().max(1000).optional(),
    challenge_id: z.string().optional(),
    file: files,
  })
  .refine(({ type, file }) => file.length <= (type === 'head_turn' ? MAX_FRAMES : 1), {
    path: ['file'],
    error: `Must be one file, or up to ${MAX_FRAMES} frames of a head turn`,
  });
