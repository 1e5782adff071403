import { detectFormat } from '../formats/detect';
import { readText } from '../formats/read';
import { type Features, foreignFeatures, languageFeatures } from '../language/languageService';

export interface Request<Name extends keyof Features = keyof Features> {
  /** Left out when it is the text of the last request. */
  readonly text?: string;
  readonly feature: Name;
  readonly parameters: Parameters<Features[Name]>;
}

/** What the extension host may ask of the language worker. It keeps only the analysis of the latest text. */
export class LanguageApi {
  private features = languageFeatures('');

  ask({ text, feature, parameters }: Request): unknown {
    if (text !== undefined) {
      const format = detectFormat(text, '.graph');
      this.features =
        format === 'graph' ? languageFeatures(text) : foreignFeatures(readText(text, { format }).diagnostics);
    }
    return Reflect.apply(this.features[feature], this.features, parameters);
  }
}
