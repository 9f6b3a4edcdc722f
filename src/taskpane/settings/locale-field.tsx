import { Field, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useSettings } from "../state/settings.js";

const DEFAULT = "en-US";
const COMMON =
  `en-US en-GB en-CA en-AU en-NZ en-IE en-IN en-ZA en-SG fr-FR fr-CA de-DE de-AT de-CH es-ES es-MX it-IT nl-NL
  nl-BE pt-BR pt-PT sv-SE da-DK nb-NO fi-FI pl-PL cs-CZ tr-TR ja-JP ko-KR zh-CN`.split(/\s+/);
const EXAMPLE_DATE = new Date(2027, 2, 31);

export function LocaleField(): ReactNode {
  const { settings, update } = useSettings();
  const { locale = DEFAULT } = settings;
  const names = new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" });
  const choices = [...new Set([...COMMON, ...navigator.languages, locale])]
    .map((code) => ({ code, name: nameOf(names, code) }))
    .filter(({ name }) => name !== undefined)
    .sort((a, b) => String(a.name).localeCompare(String(b.name), "en"));
  const example = `${(12345.67).toLocaleString(locale)} and ${EXAMPLE_DATE.toLocaleDateString(locale, { dateStyle: "long" })}`;
  return (
    <Field label="Written as in" hint={`For example ${example}. ScopeStack itself follows your account’s settings.`}>
      <Select value={locale} onChange={(_, { value }) => update({ locale: value })}>
        {choices.map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}

/** Undefined for a code that is not well formed, which some browsers on Linux report as their language. */
function nameOf(names: Intl.DisplayNames, code: string): string | undefined {
  try {
    return names.of(code);
  } catch {
    return undefined;
  }
}
