// The thread that analyses `.graph` documents, so that a large one never stalls the extension host.
// It answers each request in turn, and keeps only the analysis of the latest text.

import { serve } from './serve';
import { featuresOf, type LanguageApi } from './languageService';

let features = featuresOf('');

serve({
  ask({ text, feature, parameters }) {
    if (text !== undefined) features = featuresOf(text);
    return Reflect.apply(features[feature], features, parameters);
  },
} satisfies LanguageApi);
