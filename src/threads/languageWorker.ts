// The thread that analyses `.graph` documents, so that a large one never stalls the extension host.

import { LanguageApi } from './languageApi';
import { serve } from './serve';

serve(() => new LanguageApi());
