export type Language = 'en' | 'ja';

/** Words for people. Both languages are required, so nothing falls back to English unnoticed. */
export type Text = Readonly<Record<Language, string>>;
