import { defineConfig } from 'playwright/test';
import chromium from './playwright.config';

/** The main journeys in Firefox and WebKit. One at a time, since each draws its video in software. */
export default defineConfig(chromium, { testMatch: '*.engine.ts', workers: 1 });
