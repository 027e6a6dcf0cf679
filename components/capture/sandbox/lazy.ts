import { lazy } from 'react';

// Only testers see these, so they are in English and out of everyone else's download.
export const SampleButton = lazy(() => import('./sample-button'));
export const TestOutcomeScreen = lazy(() => import('./test-outcome-screen'));
