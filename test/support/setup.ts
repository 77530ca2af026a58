import { afterEach } from 'vitest';
import { cleanUp } from './gpu.js';

afterEach(cleanUp);
