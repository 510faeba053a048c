import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config.ts';

export default defineConfig({ ...browserTests, testDir: '.', testMatch: '*-samples.ts', projects: undefined });
