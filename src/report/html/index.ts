import type { Renderer } from '../formats.js';
import { renderPage, type PageAssets } from './page.js';

/** `scripts/build.js` puts the bundled `web/` here. */
declare const PAGE_ASSETS: PageAssets;

export const render: Renderer = (assessment, { language }) => renderPage(assessment, language, PAGE_ASSETS);
