import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { Flow } from '@/lib/capture/flow/create-flow';
import type { FlowState, Photo } from '@/lib/capture/flow/flow-state';
import type { Language } from '@/lib/i18n/languages';
import type { Translate } from '@/lib/i18n/translate';
import type { MediaType } from '@/lib/vocabulary/terms';

export interface Page {
  flow: Flow;
  t: Translate;
  language: Language;
  business: string;
  /** Shown by the embed script, whose page decides what follows the outcome. */
  isEmbedded: boolean;
  /** False on localhost and plain HTTP, where a QR code would lead nowhere. */
  phoneCanConnect: boolean;
}

export const PageContext = createContext<Page | null>(null);

export function usePage(): Page {
  const page = use(PageContext);
  if (!page) throw new Error('A capture screen must be inside CapturePage.');
  return page;
}

export function useFlowState<Value>(select: (state: FlowState) => Value): Value {
  return useStore(usePage().flow.store, select);
}

/** The photo of this kind that waits for the person's word. */
export function usePreview(type: MediaType): Photo | null {
  return useFlowState(({ preview }) => (preview?.type === type ? preview.photo : null));
}
