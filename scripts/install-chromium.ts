import { installChromium } from './chromium.js';

installChromium();
